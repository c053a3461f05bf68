//! The table as plain data, and that data as text and as a picture.

mod facts;
mod history;
mod lingering;
mod picture;
mod terminal;
mod tile;
mod view;

pub use history::HistoryView;
pub use lingering::LingeringView;
pub use picture::svg;
pub use terminal::text;
pub use view::{Big, BoardView, CardView, CounterView, PlayerView, RunView, ServerView, view};
