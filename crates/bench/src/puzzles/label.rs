//! What a puzzle's file says of it: its title, and the grade and theme that begin its notes.

use netmate_files::position::Position;
use netmate_rules::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Easy,
    Medium,
    Hard,
}

impl Grade {
    pub const ALL: [Grade; 3] = [Grade::Easy, Grade::Medium, Grade::Hard];

    pub fn name(self) -> &'static str {
        ["Easy", "Medium", "Hard"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Theme {
    BreakingIn,
    Scoring,
    Flatline,
    FastAdvance,
    ExactCredits,
    HiddenCards,
    MateInTwo,
    OnlyDefence,
}

impl Theme {
    pub const ALL: [Theme; 8] = [
        Theme::BreakingIn,
        Theme::Scoring,
        Theme::Flatline,
        Theme::FastAdvance,
        Theme::ExactCredits,
        Theme::HiddenCards,
        Theme::MateInTwo,
        Theme::OnlyDefence,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Theme::BreakingIn => "Breaking in",
            Theme::Scoring => "Scoring",
            Theme::Flatline => "Flatline",
            Theme::FastAdvance => "Fast advance",
            Theme::ExactCredits => "Exact credits",
            Theme::HiddenCards => "Hidden cards",
            Theme::MateInTwo => "Mate in 2",
            Theme::OnlyDefence => "Only defence",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Theme::BreakingIn => "Find the Runner's one way to the last points.",
            Theme::Scoring => "Find the Corp's one way to the last points.",
            Theme::Flatline => "Flatline the Runner. Just doing damage at once is not enough.",
            Theme::FastAdvance => "Score an agenda that clicks alone would not advance in time.",
            Theme::ExactCredits => "Break in and win. With one credit fewer it could not be done.",
            Theme::HiddenCards => "Win through unrezzed ice, whichever of the unseen cards it is.",
            Theme::MateInTwo => "There is no forced win this turn. Prepare one that the reply cannot stop.",
            Theme::OnlyDefence => {
                "Your opponent is about to win. Find the one action that stops the forced win."
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub grade: Grade,
    pub theme: Theme,
}

impl Label {
    pub fn of(position: &Position) -> Option<Label> {
        let theme = Label::sentence(position, 1)?;
        Some(Label {
            grade: Label::grade_of(position)?,
            theme: Theme::ALL.into_iter().find(|each| each.name() == theme)?,
        })
    }

    pub(super) fn grade_of(position: &Position) -> Option<Grade> {
        let grade = Label::sentence(position, 0)?;
        Grade::ALL.into_iter().find(|each| each.name() == grade)
    }

    fn sentence(position: &Position, index: usize) -> Option<&str> {
        position.notes.as_deref()?.split(". ").nth(index)
    }

    pub(super) fn notes(self, rest: &str) -> String {
        format!("{}. {}. {rest}", self.grade.name(), self.theme.name())
    }
}

/// The players and the score, the solver's first, which say nothing of the answer.
pub(super) fn title(position: &Position) -> Option<String> {
    let (state, own) = (position.lay_out().ok()?, position.setup.turn);
    let name = |side: Side| {
        let identity = position.setup.players[side].identity.as_ref()?;
        netmate_cards::pool().def(identity.face).title.split(':').next()
    };
    Some(format!(
        "{} v {}, {}–{}",
        name(own)?,
        name(own.other())?,
        state.points(own),
        state.points(own.other())
    ))
}
