//! The patches that `crate::patch` applies.

use serde_json::{Value, json};

/// The first state, and a patch for each of the others.
pub fn history(states: &[Value]) -> Vec<Value> {
    let patches = states
        .windows(2)
        .map(|pair| json!([changes(&pair[0], &pair[1]), removals(&pair[0], &pair[1]).unwrap_or(json!({}))]));
    states.first().cloned().into_iter().chain(patches).collect()
}

fn changes(old: &Value, new: &Value) -> Value {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let changed = new.iter().filter(|(key, value)| old.get(*key) != Some(value));
            changed.map(|(key, value)| (key, changes(old.get(key).unwrap_or(&Value::Null), value))).collect()
        }
        (Value::Array(old), Value::Array(new)) => {
            let step = |(index, item): (usize, &Value)| match old.get(index) {
                Some(same) if same == item => vec![],
                Some(other) => vec![json!(index), changes(other, item)],
                None => vec![json!("+"), item.clone()],
            };
            new.iter().enumerate().flat_map(step).collect()
        }
        _ => new.clone(),
    }
}

fn removals(old: &Value, new: &Value) -> Option<Value> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let of = |key: &String| new.get(key).map_or(Some(json!(0)), |kept| removals(&old[key], kept));
            let all: Vec<_> = old.keys().filter_map(|key| Some((key, of(key)?))).collect();
            (!all.is_empty()).then(|| all.into_iter().collect())
        }
        (Value::Array(old), Value::Array(new)) => {
            let pairs = old.iter().zip(new).enumerate();
            let inner = pairs.filter_map(|(index, (old, new))| Some([json!(index), removals(old, new)?]));
            let dropped = old.len() as i64 - new.len() as i64;
            let all: Vec<Value> = std::iter::once(json!(dropped)).chain(inner.flatten()).collect();
            (dropped > 0 || all.len() > 1).then(|| all.into())
        }
        _ => None,
    }
}
