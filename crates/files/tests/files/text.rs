use crate::{EVERY_KEY, face};
use miette::{NarratableReportHandler, SourceSpan};
use netmate_cards::pool;
use netmate_files::input::{InputError, decode, printable, read_file};
use netmate_files::titles::{Reason, counted, find};
use netmate_rules::Face;
use std::path::Path;

#[test]
fn every_encoding_gives_the_same_text() {
    let windows = EVERY_KEY.replace('\n', "\r\n");
    for text in [windows.clone(), format!("\u{feff}{windows}"), EVERY_KEY.replace('\n', "\r")] {
        let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(decode("f", &bytes).unwrap(), EVERY_KEY);
        }
    }
    assert_eq!(decode("f", b"Br\xe2n \x93x\x94").unwrap(), "Brân “x”");
}

#[test]
fn what_is_not_text_is_refused() {
    assert_eq!(
        decode("f", b"PK\x03\x04\0\0\0\0\x08\0").unwrap_err().to_string(),
        "f: this is not a text file"
    );
    assert_eq!(
        decode("f", b"\xef\xbb\xbfa\nb\xff").unwrap_err().to_string(),
        "f:2:2: these bytes are not valid UTF-8"
    );
}

#[test]
fn a_file_is_read_up_to_the_limit() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1");
    let (file, size) = (folder.join("every-key.toml"), EVERY_KEY.len() as u64);
    assert_eq!(read_file(&file, size).unwrap(), EVERY_KEY.as_bytes());
    assert!(read_file(&file, size - 1).unwrap_err().cause().contains("larger than the limit"));
    assert_eq!(read_file(&folder, size).unwrap_err().cause(), "this is a folder");
    assert_eq!(read_file(&folder.join("absent"), size).unwrap_err().cause(), "there is no such file");
}

#[test]
fn errors_carry_no_control_codes() {
    assert_eq!(printable("a\x1b[2J\u{202e}b\tc\u{9b}"), "a�[2J�b c�");
    let error = InputError::new("\x1bf", "\x1bcause").with_fix("\x1bfix").at("one\n\x1btwo three", 5..8);
    assert_eq!(error.to_string(), "�f:2:2: �cause");
    let mut report = String::new();
    NarratableReportHandler::new().render_report(&mut report, &error).unwrap();
    assert!(
        report.contains("line 2: �two three") && report.contains("�fix") && !report.contains('\x1b'),
        "{report}"
    );
}

#[test]
fn a_long_line_is_quoted_around_the_fault() {
    use miette::Diagnostic;
    let text = format!("{0}fault{0}", "é".repeat(5000));
    let error = InputError::new("f", "cause").at(&text, 10_000..10_005);
    assert_eq!(error.column(), Some(5001));
    let span: SourceSpan = *error.labels().unwrap().next().unwrap().inner();
    let quote = error.source_code().unwrap().read_span(&span, 0, 0).unwrap().data();
    assert!(quote.len() < 300);
    assert_eq!(&quote[span.offset()..][..span.len()], b"fault");
}

#[test]
fn every_card_is_found_by_each_of_its_names() {
    for (card, def) in pool().cards() {
        let plain = deunicode::deunicode(&def.title.replace('™', "")).to_uppercase();
        for name in [def.title, def.id, &plain].into_iter().chain(def.codes.split(' ')) {
            assert_eq!(counted(name), Ok((card, 1)), "{name}");
            for text in
                [format!("2x {name}"), format!("2× {name}"), format!("2 {name}"), format!("{name} x2")]
            {
                assert_eq!(counted(&text), Ok((card, 2)), "{text}");
            }
        }
    }
}

#[test]
fn titles_are_found_as_people_type_them() {
    for (typed, title) in [
        ("  karuna ", "Karunā"),
        ("Karuna\u{304}", "Karunā"),
        ("Tomorrow’s Headline", "Tomorrowʼs Headline"),
        ("Tomorrow's Headline", "Tomorrowʼs Headline"),
        ("419", "419: Amoral Scammer"),
        ("tao", "Tāo Salonga: Telepresence Magician"),
        ("Built to Last", "Weyland Consortium: Built to Last"),
    ] {
        assert_eq!(find(typed), Ok(face(title)), "{typed}");
    }
    assert_eq!(counted("3X blank"), Ok((Face::BLANK, 3)));
    assert_eq!(counted("? x 4"), Ok((Face::UNKNOWN, 4)));
}

#[test]
fn a_wrong_title_gets_suggestions() {
    let misspelt = counted("2x Sure Gambel").unwrap_err();
    assert_eq!((misspelt.text.as_str(), misspelt.suggestions), ("Sure Gambel", vec!["Sure Gamble"]));
    let ambiguous = find("weyland consortium").unwrap_err();
    assert_eq!(ambiguous.reason, Reason::Ambiguous);
    assert!(ambiguous.suggestions.contains(&"Weyland Consortium: Built to Last"));
    for text in ["-2x Carmen", "1.5 Carmen", "Carmen x-1", "1000000000000000001x Carmen"] {
        assert_eq!(counted(text).unwrap_err().reason, Reason::BadCount, "{text}");
    }
    for text in ["", "Toll", "2x", "-15 Minutes"] {
        assert_eq!(counted(text).unwrap_err().reason, Reason::Unknown, "{text}");
    }
}
