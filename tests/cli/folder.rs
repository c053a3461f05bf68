//! A scratch folder with a few positions, and a shell in it that has `netmate` on its path.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub const NETMATE: &str = env!("CARGO_BIN_EXE_netmate");
pub const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

/// A mate, with no credit to spare.
pub const BOARD: &str = "turn = 'runner'
runner = { points = 5, clicks = 1, credits = 3, rig = ['Cleaver'] }
corp.rd.cards = ['3x Blank']
corp.remote = [{ ice = ['Palisade'], root = ['Offworld Office'] }]
";

pub struct Folder(TempDir);

pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Folder {
    /// It holds `board`, `poorer` (which has no mate), and the repository's `examples` and `puzzles`.
    pub fn new() -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        folder.write("board", BOARD);
        folder.write("poorer", BOARD.replace("credits = 3", "credits = 2"));
        for name in ["examples", "puzzles"] {
            std::os::unix::fs::symlink(Path::new(REPOSITORY).join(name), folder.path(name)).unwrap();
        }
        folder
    }

    /// Writes `hard`, which `--plain` cannot finish: it would have to try every arrangement of the ice.
    pub fn with_hard(self) -> Folder {
        let numbers = "2 4 6 8 10 12 14 16 18 20 22 24 26 28 30 32 34 36 38 42";
        self.expect(&format!("reduce runner-mate-in-1 {numbers} --output hard"), 0, "");
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, script: &str) -> Command {
        let binaries = Path::new(NETMATE).parent().unwrap().display();
        let mut command = Command::new("sh");
        command.current_dir(self.0.path()).args(["-c", script]).env_remove("NO_COLOR");
        command.env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()));
        command
    }

    pub fn shell(&self, script: &str) -> Ran {
        let output = self.command(script).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran { status: output.status.code(), out, err }
    }

    /// Asserts the exit status, and that standard output or error says this.
    #[track_caller]
    pub fn expect_of(&self, script: &str, status: i32, words: &str) -> Ran {
        let ran = self.shell(script);
        let said = format!("{}{}", ran.out, ran.err);
        assert!(ran.status == Some(status) && said.contains(words), "{script}: {:?}\n{said}", ran.status);
        ran
    }

    #[track_caller]
    pub fn expect(&self, args: &str, status: i32, words: &str) -> Ran {
        self.expect_of(&format!("netmate {args}"), status, words)
    }

    #[track_caller]
    pub fn json(&self, args: &str, status: i32) -> Value {
        serde_json::from_str(&self.expect(&format!("{args} --json"), status, "").out).unwrap()
    }
}
