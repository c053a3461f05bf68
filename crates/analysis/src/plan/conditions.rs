//! The fewest words that tell the cases of a plan apart.

use std::collections::{HashMap, HashSet};

const MOST_FACTS: usize = 6;

/// What the asker sees in one branch, in order.
pub type Facts = Vec<String>;

/// A case is the branches in which the plan goes on the same way. For each, the conditions of which
/// any one leads to it.
pub fn conditions(mut cases: Vec<Vec<Facts>>) -> Vec<Vec<String>> {
    let nothing = if remove_common(&mut cases) { "nothing more happens" } else { "nothing happens" };
    let mut holders: HashMap<&String, Vec<usize>> = HashMap::new();
    for (case, branches) in cases.iter().enumerate() {
        branches.iter().flatten().for_each(|fact| holders.entry(fact).or_default().push(case));
    }
    // A fact of one case alone says enough, and the commonest covers the most branches.
    let telling = |facts: &Facts| {
        let own = facts.iter().rev().filter(|fact| holders[fact].first() == holders[fact].last());
        own.max_by_key(|fact| holders[fact].len()).map(|fact| vec![fact.clone()])
    };
    let of_case = |branches: &Vec<Facts>| {
        let mut said = HashSet::new();
        let shortest = branches.iter().map(|facts| telling(facts).unwrap_or_else(|| facts.clone()));
        let distinct = shortest.filter(|facts| said.insert(facts.clone()));
        distinct.map(|facts| if facts.is_empty() { nothing.to_owned() } else { words(&facts) }).collect()
    };
    cases.iter().map(of_case).collect()
}

/// Takes off the facts with which every branch begins or ends, and says whether there were any.
fn remove_common(cases: &mut [Vec<Facts>]) -> bool {
    let mut branches: Vec<&mut Facts> = cases.iter_mut().flatten().collect();
    let mut any = false;
    for _each_end in 0..2 {
        branches.iter_mut().for_each(|facts| facts.reverse());
        while let Some(last) = branches.first().and_then(|facts| facts.last()).cloned()
            && branches.iter().all(|facts| facts.last() == Some(&last))
        {
            branches.iter_mut().for_each(|facts| _ = facts.pop());
            any = true;
        }
    }
    any
}

fn words(facts: &[String]) -> String {
    let mut parts: Vec<String> = counted(facts).collect();
    if parts.len() > MOST_FACTS {
        parts.splice(MOST_FACTS.., ["…".to_owned()]);
    }
    parts.join(" and ")
}

/// Says each run of equal texts once.
fn counted(texts: &[String]) -> impl Iterator<Item = String> {
    texts.chunk_by(PartialEq::eq).map(|same| match same.len() {
        1 => same[0].clone(),
        times => format!("{} ({times} times)", same[0]),
    })
}

#[cfg(test)]
mod tests {
    /// Each letter is a fact, and each word a branch.
    fn conditions<const N: usize>(cases: [&str; N]) -> Vec<Vec<String>> {
        let facts = |branch: &str| branch.chars().map(String::from).collect();
        super::conditions(cases.iter().map(|case| case.split(' ').map(facts).collect()).collect())
    }

    #[test]
    fn a_fact_of_one_case_stands_for_its_branches() {
        assert_eq!(conditions(["dbA dA dcA", "dbb dbc"]), [vec!["A"], vec!["b (2 times)", "b and c"]]);
    }

    #[test]
    fn facts_that_several_cases_share_are_all_said() {
        assert_eq!(conditions(["ab", "ba", "cb"]), [["a and b"], ["b and a"], ["c"]]);
        assert_eq!(conditions(["az", "abz"]), [["nothing more happens"], ["b"]]);
    }
}
