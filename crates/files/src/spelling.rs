//! Comparing text as people type it.

/// Keeps what a person means to type: no case, accents, spaces or punctuation, except `?` and `#`.
pub fn fold(text: &str) -> String {
    let plain = deunicode::deunicode_with_tofu(&text.replace('™', ""), "");
    let kept = plain.chars().filter(|c| c.is_ascii_alphanumeric() || matches!(c, '?' | '#'));
    kept.map(|c| c.to_ascii_lowercase()).collect()
}
