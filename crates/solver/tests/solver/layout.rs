//! The modules stand in an order.

use std::fs;
use std::path::Path;

fn text_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(files) => files.map(|file| text_of(&file.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap_or_default(),
    }
}

#[test]
fn each_module_uses_only_those_before_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = text_of(&source.join("lib.rs"));
    let order: Vec<&str> =
        root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert!(order.len() > 10);
    for (index, module) in order.iter().enumerate() {
        let text = text_of(&source.join(module)) + &text_of(&source.join(format!("{module}.rs")));
        assert!(!text.is_empty(), "{module} has no text");
        for path in text.split("crate::").skip(1) {
            let used = path.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap();
            assert!(order[..=index].contains(&used), "{module} uses `crate::{used}`, which is not before it");
        }
    }
}
