//! Gathers so many puzzles of each theme, and grades, numbers and names them.

use super::deeds::Deeds;
use super::label::title;
use super::search::{ONE_TURN, Search};
use super::{Grade, Label, Puzzle, Theme, is_solved_on_hints, moments};
use netmate_cards::sets::Format;
use netmate_files::position::{Answer, Position};
use netmate_rules::{Side, Victory};
use std::collections::HashSet;

/// The puzzles up to this number are kept as they are, and are not found again.
pub const FIRST_RELEASE: usize = 30;

/// The Corp has no mates in 2, as a Runner's whole turn has too many lines to settle quickly.
const QUOTAS: [(Theme, Side, usize); 7] = [
    (Theme::Flatline, Side::Corp, 20),
    (Theme::FastAdvance, Side::Corp, 20),
    (Theme::ExactCredits, Side::Runner, 18),
    (Theme::HiddenCards, Side::Runner, 18),
    (Theme::MateInTwo, Side::Runner, 11),
    (Theme::OnlyDefence, Side::Corp, 6),
    (Theme::OnlyDefence, Side::Runner, 7),
];
/// Within a theme.
const MOST_OF_ONE_IDEA: usize = 5;

struct Found {
    puzzle: Puzzle,
    title: String,
    format: Format,
    seed: u64,
}

#[derive(Default)]
pub struct Collection {
    found: Vec<Found>,
    titles: HashSet<String>,
}

impl Collection {
    /// No puzzle that is found will have one of these titles.
    pub fn avoiding(titles: impl IntoIterator<Item = String>) -> Collection {
        Collection { found: Vec::new(), titles: titles.into_iter().collect() }
    }

    fn wants(&self, theme: Theme, side: Side) -> bool {
        let is_alike =
            |found: &&Found| (found.puzzle.theme, found.puzzle.position.setup.turn) == (theme, side);
        let count = self.found.iter().filter(is_alike).count();
        QUOTAS.iter().any(|quota| (quota.0, quota.1) == (theme, side) && count < quota.2)
    }

    pub fn is_complete(&self) -> bool {
        !QUOTAS.iter().any(|quota| self.wants(quota.0, quota.1))
    }

    /// Looks through one game, Startup and Standard by turns. Says what it kept.
    pub fn search_game(&mut self, seed: u64) -> Option<(Theme, Side)> {
        let format = Format::ALL[seed as usize % Format::ALL.len()];
        let puzzle = moments::puzzle_in(format, seed, &|theme, side| self.wants(theme, side))?;
        let is_alike =
            |found: &&Found| (found.puzzle.theme, &found.puzzle.idea) == (puzzle.theme, &puzzle.idea);
        let is_fresh = self.found.iter().filter(is_alike).count() < MOST_OF_ONE_IDEA;
        (is_fresh && is_solved_on_hints(&puzzle.position)).then_some(())?;
        let title = title(&puzzle.position).filter(|title| self.titles.insert(title.clone()))?;
        let kept = (puzzle.theme, puzzle.position.setup.turn);
        self.found.push(Found { puzzle, title, format, seed });
        Some(kept)
    }

    /// Each file's name and text, the easiest first. A grade is a third of a theme.
    pub fn files(&self) -> Vec<(String, String)> {
        let mut ranked = Vec::new();
        for theme in Theme::ALL {
            let mut alike: Vec<&Found> =
                self.found.iter().filter(|found| found.puzzle.theme == theme).collect();
            alike.sort_by_key(|found| found.puzzle.difficulty);
            ranked.extend(alike.iter().enumerate().map(|(rank, &found)| (300 * rank / alike.len(), found)));
        }
        ranked.sort_by_key(|entry| entry.0);
        let file = |(index, (place, found)): (usize, (usize, &Found))| {
            let (grade, side) = (Grade::ALL[place / 100], found.puzzle.position.setup.turn);
            let name = format!("{}-{}-{side}.toml", FIRST_RELEASE + 1 + index, grade.name());
            (name.to_lowercase(), found.labelled(grade).to_toml())
        };
        ranked.into_iter().enumerate().map(file).collect()
    }
}

impl Found {
    fn labelled(&self, grade: Grade) -> Position {
        let Puzzle { position, theme, .. } = &self.puzzle;
        let (mut position, side) = (position.clone(), position.setup.turn);
        let task = match theme {
            Theme::OnlyDefence => format!("Only one first action leaves the {} no forced win", side.other()),
            Theme::MateInTwo => format!("The {side} wins by the end of their next turn"),
            Theme::HiddenCards => format!("The {side} wins this turn, whatever the unrezzed ice is"),
            _ => format!("The {side} wins this turn"),
        };
        let source = format!("{task}. After seeded {:?} game {}.", self.format, self.seed);
        position.notes = Some(Label { grade, theme: *theme }.notes(&source));
        position.title = Some(self.title.clone());
        position.answer = Some(Answer { mate: Some(*theme != Theme::OnlyDefence), odds: None });
        position
    }
}

/// The title and notes for a puzzle of the first release, whose theme is how it is won.
pub fn relabel(position: &Position) -> Option<(String, String)> {
    let search = Search::new(position, 30 * ONE_TURN)?;
    let theme = match (position.side, Deeds::of(&search)?.victory?) {
        (Side::Runner, _) => Theme::BreakingIn,
        (Side::Corp, Victory::Flatline) => Theme::Flatline,
        (Side::Corp, _) => Theme::Scoring,
    };
    let labels = 1 + usize::from(Label::of(position).is_some());
    let rest = position.notes.as_deref()?.splitn(labels + 1, ". ").last()?;
    Some((title(position)?, Label { grade: Label::grade_of(position)?, theme }.notes(rest)))
}
