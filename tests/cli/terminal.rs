//! Colour, control codes, closed pipes and Ctrl-C.

use crate::folder::{BOARD, Folder};
use serde_json::{Value, json};
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::os::fd::FromRawFd;
use std::process::Stdio;
use std::ptr::null_mut;

/// What a script writes when its output and errors go to a terminal.
fn on_terminal(folder: &Folder, script: &str) -> String {
    let (mut screen, mut line) = (0, 0);
    // SAFETY: the two descriptors are new, and each gets one owner.
    let (mut screen, line) = unsafe {
        assert_eq!(libc::openpty(&mut screen, &mut line, null_mut(), null_mut(), null_mut()), 0);
        (File::from_raw_fd(screen), File::from_raw_fd(line))
    };
    let mut child = folder.command(script).stdout(line.try_clone().unwrap()).stderr(line).spawn().unwrap();
    let mut shown = Vec::new();
    // Linux ends a terminal's output with an error.
    let _ = screen.read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap()
}

#[test]
fn colour_needs_a_terminal_and_obeys_no_color() {
    let folder = Folder::new();
    for args in ["cards Cleaver", "show board", "show absent", "--help"] {
        assert!(on_terminal(&folder, &format!("TERM=xterm netmate {args}")).contains('\x1b'), "{args}");
        let plain = on_terminal(&folder, &format!("TERM=xterm NO_COLOR=1 netmate {args}"));
        assert!(!plain.is_empty() && !plain.contains('\x1b'), "{args}");
        assert!(!folder.shell(&format!("netmate {args} 2>&1")).out.contains('\x1b'), "{args}");
    }
}

#[test]
fn text_from_files_and_their_names_holds_no_control_codes() {
    let folder = Folder::new();
    let (raw, escaped) = ("\x1b[2J\x07\u{9b}\u{202e}", r"\u001b[2J\u0007\u009b\u202e");
    let texts = format!("title = \"{escaped}\"\nassumptions = [\"{escaped}\"]\nanswer.verdict = 'mate'");
    folder.write(&format!("good{raw}.toml"), format!("{BOARD}{texts}"));
    folder.write(&format!("card{raw}.toml"), BOARD.replace("'Cleaver'", &format!("\"z{escaped}z\"")));
    folder.write(&format!("key{raw}.toml"), format!("{BOARD}\"{escaped}\" = 1 # {raw}"));
    for (args, status) in [
        ("solve *.toml", 2),
        ("solve *.toml --json", 2),
        ("test *.toml", 2),
        ("show good*", 0),
        ("show good* --svg", 0),
        ("solve board --proof good*", 0),
        ("verify board key*", 2),
        ("review key*", 2),
        ("reduce corp-mate-in-2 --file key*", 2),
        ("reduce key*", 2),
        ("cards key*", 2),
        ("solve board --after key*", 2),
        ("show key* card*", 2),
    ] {
        let ran = folder.expect(args, status, "");
        let said = ran.out + &ran.err;
        assert!(!said.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']), "{args}: {said:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_panic_and_hides_no_failure() {
    let folder = Folder::new();
    folder.write("wrong", format!("{BOARD}answer.verdict = 'no_mate'"));
    for (args, status) in [("cards", 0), ("solve board", 0), ("completions zsh", 0), ("test wrong", 1)] {
        let closed = std::io::pipe().unwrap().1;
        let output = folder.command(&format!("netmate {args}")).stdout(closed).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(status), &b""[..]), "{args}");
    }
}

#[test]
fn ctrl_c_prints_the_best_answer_so_far() {
    let folder = Folder::new().with_hard();
    let mut command = folder.command("exec netmate solve board hard --plain --odds --json --time-limit 600");
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut answers = lines.map(|line| serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    assert_eq!(answers.next().unwrap()["verdict"], "mate");
    // SAFETY: the child has not been waited for, so the number is still its own.
    assert_eq!(unsafe { libc::kill(child.id().try_into().unwrap(), libc::SIGINT) }, 0);
    let cut = answers.next().unwrap();
    let found = json!([cut["verdict"], cut["limit"], cut["odds"]["low"], cut["odds"]["high"]]);
    assert_eq!(found, json!(["unknown", "cancelled", "0/1", "1/1"]));
    assert_eq!(child.wait().unwrap().code(), Some(3));
}
