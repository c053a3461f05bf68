//! The board as a standalone SVG, seen from the Runner's seat: the outermost ice is nearest.

use super::tile::{self, Pen, Tile, WIDTH, escaped, label, rectangle, wrapped};
use super::{BoardView, CardView, PlayerView, facts};

const MARGIN: usize = 20;
const GAP: usize = 10;
const PITCH: usize = WIDTH + 2 * GAP + 6;
const COLUMNS: std::ops::RangeInclusive<usize> = 4..=8;
/// A deeper server loses its middle, and says so.
const MOST_ICE: usize = 48;

pub fn svg(board: &BoardView, title: Option<&str>) -> String {
    let columns = board.servers.len().clamp(*COLUMNS.start(), *COLUMNS.end());
    let mut canvas = Canvas { body: String::new(), y: MARGIN, columns };
    title.into_iter().for_each(|title| canvas.paragraph(18, Pen::Bold, title));
    canvas.paragraph(13, Pen::Faint, &facts::situation(board));
    facts::history(board).for_each(|turn| canvas.paragraph(12, Pen::Plain, &turn));

    canvas.player("Corp", &board.corp, &facts::corp_standing(board), Vec::new());
    let servers: Vec<Column> = (0..board.servers.len()).map(|index| Column::new(board, index)).collect();
    servers.chunks(columns).for_each(|row| canvas.servers(row));

    let piles = vec![Tile::pile("Stack", &board.runner.deck), Tile::pile("Heap", &board.runner.discard)];
    canvas.player("Runner", &board.runner, &facts::runner_standing(board), piles);
    canvas.cards("Rig", &board.rig);
    canvas.cards("Grip", &board.runner.hand);

    let (width, height) = (canvas.width(), canvas.y + MARGIN - GAP);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" \
         font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n<title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
        escaped(title.unwrap_or("A Netrunner board")),
        canvas.body
    )
}

/// A server, from its contents down to its outermost ice.
struct Column {
    name: String,
    contents: Vec<Tile>,
    ice: Vec<Tile>,
}

impl Column {
    fn new(board: &BoardView, index: usize) -> Column {
        let server = &board.servers[index];
        let pile = facts::pile(board, index).map(|pile| Tile::pile(&server.name, pile));
        let contents =
            pile.into_iter().chain(server.root.iter().map(|card| Tile::card(card, None))).collect();
        let left_out = MOST_ICE / 2..server.ice.len().saturating_sub(MOST_ICE / 2);
        let tiles = facts::numbered_ice(server).enumerate().filter_map(|(index, (positions, ice))| {
            if left_out.len() < 2 || !left_out.contains(&index) {
                return Some(Tile::card(ice, Some(&positions)));
            }
            (index == left_out.start)
                .then(|| Tile::note(&format!("{} more pieces", facts::size(&server.ice[left_out.clone()]))))
        });
        let mut ice: Vec<Tile> = tiles.collect();
        ice.reverse();
        let attacked = board.run.as_ref().is_some_and(|run| run.server == server.name);
        Column {
            name: format!("{}{}", server.name, if attacked { " (being run)" } else { "" }),
            contents,
            ice,
        }
    }
}

fn height(tiles: &[Tile]) -> usize {
    tiles.iter().map(|tile| tile.height() + GAP).sum()
}

struct Canvas {
    body: String,
    /// The top of the space that is still free.
    y: usize,
    columns: usize,
}

impl Canvas {
    fn width(&self) -> usize {
        2 * MARGIN + self.columns * PITCH - 6
    }

    fn paragraph(&mut self, size: usize, pen: Pen, text: &str) {
        // A letter is a little over half as wide as it is high.
        for line in wrapped(text, (self.width() - 2 * MARGIN) * 7 / (size * 4)) {
            self.body += &label(MARGIN, self.y + size, size, pen, &line);
            self.y += size + 6;
        }
    }

    fn player(&mut self, side: &str, player: &PlayerView, standing: &str, piles: Vec<Tile>) {
        self.y += GAP;
        self.body +=
            &rectangle([MARGIN, self.y, self.width() - 2 * MARGIN, 2], &format!("fill=\"{}\"", tile::INK));
        self.y += GAP;
        self.paragraph(14, Pen::Bold, &format!("{side}: {standing}"));
        facts::lingering(player).for_each(|effect| self.paragraph(12, Pen::Plain, &effect));
        self.y += GAP / 2;
        let identity = player.identity.iter().map(|card| Tile::card(card, None));
        let rare = [("Set aside", &player.set_aside), ("Removed", &player.removed)];
        let rare =
            rare.into_iter().filter(|pile| !pile.1.is_empty()).map(|(name, cards)| Tile::pile(name, cards));
        let scored = player.scored.iter().map(|card| Tile::card(card, Some("in the score area")));
        let playing = player.playing.iter().map(|card| Tile::card(card, Some("in the play area")));
        self.rows(&identity.chain(piles).chain(rare).chain(scored).chain(playing).collect::<Vec<_>>());
    }

    fn cards(&mut self, heading: &str, cards: &[CardView]) {
        self.paragraph(
            13,
            Pen::Bold,
            &if cards.is_empty() { format!("{heading}: empty") } else { heading.into() },
        );
        self.rows(&cards.iter().map(|card| Tile::card(card, None)).collect::<Vec<_>>());
    }

    fn rows(&mut self, tiles: &[Tile]) {
        for row in tiles.chunks(self.columns) {
            self.body.extend(
                (0..).zip(row).map(|(column, tile)| tile.draw(MARGIN + GAP + column * PITCH, self.y)),
            );
            self.y += row.iter().map(Tile::height).max().unwrap_or(0) + GAP + 4;
        }
    }

    fn stack(&mut self, tiles: &[Tile], x: usize, mut y: usize) {
        for tile in tiles {
            self.body += &tile.draw(x, y);
            y += tile.height() + GAP;
        }
    }

    fn servers(&mut self, row: &[Column]) {
        const NAME: usize = 30;
        const CAPTION: usize = 20;
        let tallest =
            |part: fn(&Column) -> &[Tile]| row.iter().map(|column| height(part(column))).max().unwrap_or(0);
        let ice_top = self.y + NAME + tallest(|column| &column.contents) + CAPTION;
        let bottom = ice_top + tallest(|column| &column.ice) + CAPTION;
        for (index, column) in row.iter().enumerate() {
            let x = MARGIN + index * PITCH + GAP;
            self.body += &rectangle([x - GAP, self.y, WIDTH + 2 * GAP, bottom - self.y], "fill=\"#f1f3f5\"");
            self.body += &label(x, self.y + 20, 14, Pen::Bold, &column.name);
            self.stack(&column.contents, x, self.y + NAME);
            self.body += &label(
                x,
                ice_top - 6,
                11,
                Pen::Faint,
                if column.ice.is_empty() { "no ice" } else { "innermost ice" },
            );
            self.stack(&column.ice, x, ice_top);
            if !column.ice.is_empty() {
                self.body += &label(
                    x,
                    ice_top + height(&column.ice) + 8,
                    11,
                    Pen::Faint,
                    "↑ outermost: a run starts here",
                );
            }
        }
        self.y = bottom + GAP;
    }
}
