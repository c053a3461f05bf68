//! Finding the set or format that someone means.

use crate::input::{InputError, shortened};
use crate::spelling::fold;
use netmate_cards::sets::{self, Format, Set};

/// As for titles, longer text is not worth comparing.
const LONGEST_NAME: usize = 200;

/// By its name or NetrunnerDB id, or a part that only it has. `option` is where the text was given.
pub fn set(option: &str, text: &str) -> Result<&'static Set, InputError> {
    let names: Vec<_> = sets::all().iter().map(|set| set.name).collect();
    Ok(&sets::all()[find(option, "set", text, &names)?])
}

/// In the manner of [`set`].
pub fn format(option: &str, text: &str) -> Result<Format, InputError> {
    Ok(Format::ALL[find(option, "format", text, &Format::ALL.map(Format::name))?])
}

fn find(option: &str, kind: &str, text: &str, names: &[&str]) -> Result<usize, InputError> {
    let typed = if text.len() > LONGEST_NAME { String::new() } else { fold(&text.replace('&', "and")) };
    let fitting = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&index| !typed.is_empty() && fits(&fold(names[index]))).collect()
    };
    let whole = fitting(&|name| name == typed);
    let found = if whole.is_empty() { fitting(&|name| name.contains(&typed)) } else { whole };
    let meant = |found: &[usize]| {
        let quoted: Vec<_> = found.iter().map(|&index| format!("\"{}\"", names[index])).collect();
        format!("did you mean {}?", quoted.join(" or "))
    };
    let text = shortened(text);
    match found[..] {
        [index] => Ok(index),
        [] => {
            let near = fitting(&|name| strsim::normalized_damerau_levenshtein(&typed, name) >= 0.7);
            let start = if near.is_empty() { "the".to_owned() } else { format!("{} The", meant(&near)) };
            Err(InputError::new(option, format!("there is no {kind} called \"{text}\""))
                .with_fix(format!("{start} {kind}s are {}", names.join(", "))))
        }
        _ => Err(InputError::new(option, format!("\"{text}\" could be any of {} {kind}s", found.len()))
            .with_fix(meant(&found))),
    }
}
