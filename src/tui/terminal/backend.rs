//! Turns changed cells into as few bytes as it can.
//!
//! ratatui's own backend sends even the 16 basic colours as 256-colour codes, sends something for every frame, asks
//! the terminal where its cursor is, and reports a dead terminal by panicking.

use std::convert::Infallible;
use std::fmt::Write as _;
use std::io::Write;

use ratatui::backend::{Backend, ClearType, WindowSize};
use ratatui::buffer::Cell;
use ratatui::layout::{Position, Size};
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

const ATTRIBUTES: [(Modifier, u8); 6] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::ITALIC, 3),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
    (Modifier::CROSSED_OUT, 9),
];

pub struct AnsiBackend<W> {
    output: W,
    size: Size,
    frame: String,
    /// Where the terminal's cursor is, when that is certain.
    cursor: Option<Position>,
    is_cursor_shown: Option<bool>,
    pen: Pen,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Pen {
    foreground: Color,
    background: Color,
    modifier: Modifier,
}

impl<W: Write> AnsiBackend<W> {
    pub fn new(output: W, size: Size) -> Self {
        Self { output, size, frame: String::new(), cursor: None, is_cursor_shown: None, pen: Pen::default() }
    }

    fn move_to(&mut self, to: Position) {
        let _ = match self.cursor.replace(to) {
            Some(from) if from == to => Ok(()),
            Some(from) if from.y == to.y && from.x < to.x => write!(self.frame, "\x1b[{}C", to.x - from.x),
            _ => write!(self.frame, "\x1b[{};{}H", to.y + 1, to.x + 1),
        };
    }

    fn take_pen(&mut self, pen: Pen) {
        if std::mem::replace(&mut self.pen, pen) == pen {
            return;
        }
        let attributes = ATTRIBUTES.iter().filter(|(flag, _)| pen.modifier.contains(*flag)).map(|&(_, code)| code);
        let colours = [foreground_code(pen.foreground), foreground_code(pen.background).map(|code| code + 10)];
        self.frame.push_str("\x1b[0");
        for code in attributes.chain(colours.into_iter().flatten()) {
            let _ = write!(self.frame, ";{code}");
        }
        self.frame.push('m');
    }
}

impl<W: Write> Backend for AnsiBackend<W> {
    type Error = Infallible;

    fn draw<'a, I>(&mut self, content: I) -> Result<(), Infallible>
    where
        I: Iterator<Item = (u16, u16, &'a Cell)>,
    {
        for (x, y, cell) in content {
            self.hide_cursor()?;
            self.move_to(Position { x, y });
            self.take_pen(Pen { foreground: cell.fg, background: cell.bg, modifier: cell.modifier });
            let symbol = if cell.symbol().contains(char::is_control) { "?" } else { cell.symbol() };
            self.frame.push_str(symbol);
            // Terminals disagree about wide and combined characters, so the next cell is placed afresh.
            let is_plain = symbol.chars().count() == 1 && symbol.width() == 1;
            self.cursor = (is_plain && x + 1 < self.size.width).then_some(Position { x: x + 1, y });
        }
        self.take_pen(Pen::default());
        Ok(())
    }

    fn hide_cursor(&mut self) -> Result<(), Infallible> {
        if self.is_cursor_shown.replace(false) != Some(false) {
            self.frame.push_str("\x1b[?25l");
        }
        Ok(())
    }

    fn show_cursor(&mut self) -> Result<(), Infallible> {
        if self.is_cursor_shown.replace(true) != Some(true) {
            self.frame.push_str("\x1b[?25h");
        }
        Ok(())
    }

    fn get_cursor_position(&mut self) -> Result<Position, Infallible> {
        Ok(self.cursor.unwrap_or_default())
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> Result<(), Infallible> {
        self.move_to(position.into());
        Ok(())
    }

    fn clear(&mut self) -> Result<(), Infallible> {
        self.clear_region(ClearType::All)
    }

    fn clear_region(&mut self, region: ClearType) -> Result<(), Infallible> {
        self.frame.push_str(match region {
            ClearType::All => "\x1b[0m\x1b[2J",
            ClearType::AfterCursor => "\x1b[J",
            ClearType::BeforeCursor => "\x1b[1J",
            ClearType::CurrentLine => "\x1b[2K",
            ClearType::UntilNewLine => "\x1b[K",
        });
        Ok(())
    }

    fn size(&self) -> Result<Size, Infallible> {
        Ok(self.size)
    }

    fn window_size(&mut self) -> Result<WindowSize, Infallible> {
        Ok(WindowSize { columns_rows: self.size, pixels: Size::default() })
    }

    /// Sends the frame in one piece. A terminal that has gone is noticed by the watch for hang-ups, not here.
    fn flush(&mut self) -> Result<(), Infallible> {
        let _ = self.output.write_all(self.frame.as_bytes());
        self.frame.clear();
        Ok(())
    }
}

/// The themes use the 16 named colours only; anything else is the terminal's default.
fn foreground_code(colour: Color) -> Option<u8> {
    use Color::*;
    let position = |row: [Color; 8]| (0..).zip(row).find(|&(_, named)| named == colour).map(|(at, _)| at);
    let normal = position([Black, Red, Green, Yellow, Blue, Magenta, Cyan, Gray]);
    let bright = position([DarkGray, LightRed, LightGreen, LightYellow, LightBlue, LightMagenta, LightCyan, White]);
    normal.map(|at: u8| 30 + at).or(bright.map(|at| 90 + at))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sent(cells: &[(u16, Cell)]) -> String {
        let mut backend = AnsiBackend::new(Vec::new(), Size::new(20, 2));
        backend.is_cursor_shown = Some(false);
        let Ok(()) = backend.draw(cells.iter().map(|(x, cell)| (*x, 0, cell)));
        backend.frame
    }

    #[test]
    fn an_unchanged_frame_sends_nothing() {
        assert_eq!(sent(&[]), "");
    }

    #[test]
    fn colours_use_the_basic_codes() {
        let mut cell = Cell::new("a");
        cell.set_fg(Color::Red).set_bg(Color::LightBlue).modifier = Modifier::BOLD;
        assert_eq!(sent(&[(0, cell)]), "\x1b[1;1H\x1b[0;1;31;104ma\x1b[0m");
    }

    #[test]
    fn the_cursor_is_placed_again_after_a_wide_character() {
        let cells = [(0, Cell::new("a")), (4, Cell::new("日")), (6, Cell::new("b")), (7, Cell::new("c"))];
        assert_eq!(sent(&cells), "\x1b[1;1Ha\x1b[3C日\x1b[1;7Hbc");
    }

    #[test]
    fn a_control_character_is_never_sent() {
        assert_eq!(sent(&[(0, Cell::new("\u{9b}"))]), "\x1b[1;1H?");
    }
}
