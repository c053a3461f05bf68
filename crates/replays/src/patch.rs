//! Turns one state of a replay into the next, in place.

use serde_json::Value;

/// The site's sets hold a few subtypes, and each patch of one compares all their members.
const MAX_SET: usize = 100;

pub fn apply(state: &mut Value, changes: Value, removals: &Value) -> Result<(), String> {
    remove(state, removals)?;
    change(state, changes)
}

/// Whether a patch leaves alone all that the list under `key` already has.
pub fn only_appends(changes: &Value, removals: &Value, key: &str) -> bool {
    let appends = |pairs: &Vec<Value>| pairs.iter().step_by(2).all(|index| index == "+");
    removals.get(key).is_none() && changes.get(key).is_none_or(|pairs| pairs.as_array().is_some_and(appends))
}

fn item<'a>(items: &'a mut [Value], index: &Value) -> Result<&'a mut Value, String> {
    let length = items.len();
    let index = index.as_u64().ok_or("a list is patched at something that is no index")?;
    let found = usize::try_from(index).ok().and_then(|index| items.get_mut(index));
    found.ok_or_else(|| format!("it patches item {index} of a list of {length}"))
}

/// A set is written as a list, but its patch names members, where a list's begins with a number or `+`.
fn is_member(first: &Value) -> bool {
    !first.is_number() && first != "+"
}

fn check_set(size: usize) -> Result<(), String> {
    if size > MAX_SET { Err(format!("it patches a set of more than {MAX_SET} members")) } else { Ok(()) }
}

fn remove(value: &mut Value, removals: &Value) -> Result<(), String> {
    match (value, removals) {
        (Value::Object(fields), Value::Object(removals)) => {
            for (key, removal) in removals {
                if removal.as_i64() == Some(0) {
                    fields.remove(key);
                } else if let Some(field) = fields.get_mut(key) {
                    remove(field, removal)?;
                }
            }
        }
        // A list that became something else is removed whole, even if it is of numbers.
        (Value::Array(items), Value::Array(removals)) if items == removals && items.len() > 1 => {
            items.clear()
        }
        (Value::Array(items), Value::Array(members)) if members.first().is_some_and(is_member) => {
            check_set(items.len().max(members.len()))?;
            items.retain(|item| !members.contains(item));
        }
        (Value::Array(items), Value::Array(removals)) => {
            let Some((dropped, inner)) = removals.split_first() else { return Ok(()) };
            let dropped =
                dropped.as_i64().ok_or("a list is shortened by something that is no whole number")?;
            items.truncate(items.len().saturating_sub(usize::try_from(dropped).unwrap_or(0)));
            for pair in inner.chunks(2) {
                let [index, removal] = pair else { return Err("an index has no removal".into()) };
                remove(item(items, index)?, removal)?;
            }
        }
        _ => {}
    }
    Ok(())
}

fn change(value: &mut Value, changes: Value) -> Result<(), String> {
    match (value, changes) {
        (Value::Object(fields), Value::Object(changes)) => {
            for (key, inner) in changes {
                change(fields.entry(key).or_insert(Value::Null), inner)?;
            }
        }
        (Value::Array(items), Value::Array(members)) if members.first().is_some_and(is_member) => {
            check_set(items.len() + members.len())?;
            items.retain(|item| !members.contains(item));
            items.extend(members);
        }
        (Value::Array(items), Value::Array(changes)) => {
            let mut changes = changes.into_iter();
            while let Some(index) = changes.next() {
                let inner = changes.next().ok_or("an index has no change")?;
                if index == "+" {
                    items.push(inner);
                } else {
                    change(item(items, &index)?, inner)?;
                }
            }
        }
        (value, replacement) => *value = replacement,
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::{apply, only_appends};
    use serde_json::{Value, json};

    fn patched(mut state: Value, changes: Value, removals: Value) -> Result<Value, String> {
        apply(&mut state, changes, &removals).map(|()| state)
    }

    #[test]
    fn each_pairing_follows_its_rule() {
        let cases = json!([
            [{"a": 1, "b": {"c": 1, "d": 2}}, {}, {"a": 0, "b": {"c": 0}}, {"b": {"d": 2}}],
            [{"a": 1}, {"a": null}, {}, {"a": null}],
            [[1, 2, 3], ["+", 9], [2], [1, 9]],
            [[{"a": 1}, {"a": 2}], [1, {"b": 3}, "+", [0, 5]], [-1, 1, {"a": 0}], [{"a": 1}, {"b": 3}, [0, 5]]],
            [[1], [], [], [1]],
            [[1], [], [0], [1]],
            [{"a": null}, {"a": ["+", 1], "b": [0, 1]}, {}, {"a": ["+", 1], "b": [0, 1]}],
            [{"a": []}, {"a": ["+", 1]}, {}, {"a": [1]}],
            [{"a": [1]}, {"a": {"b": 1}}, {"a": {"b": 0}}, {"a": {"b": 1}}],
            [{"a": [1]}, {"a": [0, 2]}, {"a": 0}, {"a": [0, 2]}],
            [{"a": [{"b": 1}]}, {"a": 7}, {"a": [{"b": 1}]}, {"a": 7}],
            [{"a": [1, 5, 9]}, {"a": null}, {"a": [1, 5, 9]}, {"a": null}],
            [["x", "y"], ["z"], ["x"], ["y", "z"]],
            [["x"], ["y", "z"], ["x"], ["y", "z"]],
            [["x"], [], ["x"], []]
        ]);
        for case in cases.as_array().unwrap() {
            let [state, changes, removals, wanted] = [0, 1, 2, 3].map(|index| case[index].clone());
            assert_eq!(patched(state, changes, removals), Ok(wanted), "{case}");
        }
    }

    #[test]
    fn appending_is_told_from_every_other_change() {
        let judge = |changes, removals| only_appends(&changes, &removals, "log");
        assert!(judge(json!({"log": ["+", 1, "+", 2]}), json!({"run": 0})) && judge(json!({}), json!({})));
        assert!(!judge(json!({"log": ["+", 1, 0, 2]}), json!({})) && !judge(json!({"log": null}), json!({})));
        assert!(!judge(json!({"log": ["+", 1]}), json!({"log": [1]})));
    }

    #[test]
    fn a_patch_that_does_not_fit_is_an_error() {
        for changes in
            [json!([1, 0]), json!([0]), json!([-1, 0]), json!([0, 1, "x", 0]), json!(vec!["x"; 100])]
        {
            assert!(patched(json!([1]), changes.clone(), json!([])).is_err(), "{changes}");
        }
        for removals in [json!([0.5]), json!([0, 0]), json!([1, 0, {}])] {
            assert!(patched(json!([1]), json!([]), removals.clone()).is_err(), "{removals}");
        }
    }
}
