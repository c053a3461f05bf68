use super::{Outcome, output};
use netmate_cards::pool;
use netmate_cards::sets::{self, Format, Set};
use netmate_files::input::InputError;
use netmate_files::titles;
use netmate_rules::Face;
use netmate_words::wording;

/// List the supported cards, or say what one does
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate cards
  netmate cards bran 1.0
  netmate cards --format startup
  netmate cards --set 'midnight sun' --json
  netmate cards --sets")]
pub struct Args {
    /// A title, NetrunnerDB id or printing code
    title: Vec<String>,
    /// List only the cards of this set
    #[arg(long, value_name = "NAME", conflicts_with = "title")]
    set: Option<String>,
    /// List only the cards of this format: startup or standard
    #[arg(long, value_name = "NAME", conflicts_with = "title")]
    format: Option<String>,
    /// Say how much of each format and set is supported
    #[arg(long, conflicts_with_all = ["title", "set"])]
    sets: bool,
    /// Print an array of objects
    #[arg(long)]
    json: bool,
}

fn json(face: Face) -> serde_json::Value {
    let def = pool().def(face);
    let kind = def.kind.iter_names().next().map(|(name, _)| name.to_lowercase());
    serde_json::json!({
        "title": def.title,
        "id": def.id,
        "side": def.side.map(|side| side.to_string().to_lowercase()),
        "type": kind,
        "faction": def.faction,
        "subtypes": def.subtype_ids.split_whitespace().collect::<Vec<_>>(),
        "unique": def.unique,
        "cost": def.cost,
        "strength": def.strength,
        "memory_cost": def.memory,
        "trash_cost": def.trash_cost,
        "advancement_requirement": def.requirement,
        "agenda_points": def.points,
        "base_link": def.link,
        "sets": sets::all().iter().filter(|set| set.has(face)).map(|set| set.name).collect::<Vec<_>>(),
        "formats": Format::ALL.into_iter().filter(|it| it.has(face)).map(Format::name).collect::<Vec<_>>(),
        "does": wording::card(def),
    })
}

fn supported(cards: &[Face]) -> Vec<Face> {
    cards.iter().copied().filter(|&face| pool().def(face).supported).collect()
}

fn share(cards: &[Face]) -> String {
    format!("{} of {}", supported(cards).len(), cards.len())
}

pub fn run(args: &Args) -> Outcome {
    let set = args.set.as_ref().map(|name| netmate_files::sets::set("--set", name)).transpose()?;
    let format =
        args.format.as_ref().map(|name| netmate_files::sets::format("--format", name)).transpose()?;
    if args.sets {
        overview(format, args.json)
    } else if args.title.is_empty() {
        list(set, format, args.json)
    } else {
        describe(&args.title.join(" "), args.json)
    }
}

fn describe(title: &str, as_json: bool) -> Outcome {
    let face = titles::find(title).map_err(|error| error.in_file("cards"))?;
    let def = pool().def(face);
    if !def.supported {
        let cause = format!("netmate does not support {} yet", def.title);
        return Err(InputError::new("cards", cause)
            .with_fix("--blank-unsupported lets a position hold it, with no abilities")
            .into());
    }
    if as_json {
        return output::print_json(&[json(face)]);
    }
    let lines: String = wording::card(def).iter().map(|line| format!("\n  {line}")).collect();
    output::print(&format!("{}\n{}{lines}", output::bold(def.title), wording::summary(def)))
}

fn list(set: Option<&Set>, format: Option<Format>, as_json: bool) -> Outcome {
    let is_wanted = |&face: &Face| set.is_none_or(|it| it.has(face)) && format.is_none_or(|it| it.has(face));
    let cards: Vec<Face> = pool().cards().map(|card| card.0).filter(is_wanted).collect();
    let listed = supported(&cards).into_iter();
    if as_json {
        return output::print_json(&listed.map(json).collect::<Vec<_>>());
    }
    let defs = listed.map(|face| pool().def(face));
    let lines: String = defs.map(|def| format!("{:50} {}\n", def.title, wording::summary(def))).collect();
    let names: Vec<_> = set.map(|set| set.name).into_iter().chain(format.map(Format::name)).collect();
    let scope = if names.is_empty() { "Netrunner".to_owned() } else { names.join(" in ") };
    output::print(&format!("{lines}{scope}: {} cards are supported.", share(&cards)))
}

fn overview(only: Option<Format>, as_json: bool) -> Outcome {
    let formats = Format::ALL.into_iter().filter(|&format| only.is_none_or(|only| only == format));
    // Standard's sets go first, as the many others have few supported cards.
    let mut sets: Vec<&Set> = only.unwrap_or(Format::Standard).sets().collect();
    if only.is_none() {
        sets.extend(sets::all().iter().filter(|set| Format::Standard.sets().all(|it| it.name != set.name)));
    }
    let rows = formats.map(|format| ("format", format.name(), format.cards()));
    let rows = rows.chain(sets.iter().map(|set| ("set", set.name, &set.cards[..])));
    if as_json {
        let object = |(kind, name, cards): (&str, &str, &[Face])| {
            let supported = supported(cards).len();
            serde_json::json!({ "title": name, "kind": kind, "cards": cards.len(), "supported": supported })
        };
        return output::print_json(&rows.map(object).collect::<Vec<_>>());
    }
    let lines = rows.map(|(kind, name, cards)| format!("{kind:7} {name:30} {:>10} supported", share(cards)));
    output::print(&lines.collect::<Vec<_>>().join("\n"))
}
