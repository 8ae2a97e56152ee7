//! The in-place editor. An [`Editor`] lives as long as its file is loaded, and is the one record of the file's text.

mod document;
mod draw;
mod keys;
mod problems;
pub mod recovery;
mod tokens;
mod undo;

use std::cell::{OnceCell, RefCell};
use std::io;
use std::path::Path;

use crossterm::event::Event;
pub use document::SaveError;
use document::{Document, OtherChanges};
use draw::Viewport;
pub use keys::KEYS;
use problems::Problems;
use recovery::{Recovered, Recovery};
use tokens::Tokens;
use tui_textarea::{CursorMove, TextArea};
use undo::Replacements;

use crate::host::Host;
use crate::source::{Diagnostic, Sources};

const UNDO_LIMIT: usize = 1000;

/// What looking at the file on disk found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Disk {
    Same,
    /// The editor now holds the new text.
    Reloaded,
    /// The file has changed under unsaved edits. They are kept, and saving will ask.
    Conflict,
    /// The file has been deleted or cannot be read. The editor keeps its text.
    Gone(io::ErrorKind),
    /// A file that was gone is there again, as it was.
    Back,
}

/// Where the unsaved text on offer comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    Abandoned,
    /// A copy of lazystep that is still running.
    InUse,
    OfLostFile,
}

pub struct Editor {
    document: Document,
    /// Holds the lines, cursor, selection and undo history. The drawing is ours, for tabs, colours and errors.
    area: TextArea<'static>,
    replacements: Replacements,
    /// The joined lines, worked out at most once for each batch of keys.
    text: OnceCell<String>,
    tokens: RefCell<Tokens>,
    problems: Problems,
    viewport: RefCell<Viewport>,
    recovery: Recovery,
    is_recovery_stale: bool,
    on_offer: Option<Recovered>,
    /// The text was recovered from before the file's last change, so saving it would undo that change.
    is_behind_disk: bool,
    /// The change on disk that was last reported as a conflict.
    conflict: Option<Vec<u8>>,
    /// The file has been reported as gone.
    is_gone: bool,
}

impl Editor {
    /// A file that is not there opens, as an empty one, only if unsaved edits to it can be offered.
    pub fn open(host: &Host, path: &Path) -> io::Result<Self> {
        match Document::open(host, path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                let editor = Self { is_gone: true, ..Self::new(host, Document::absent(host, path)) };
                if editor.has_recovered_text() { Ok(editor) } else { Err(error) }
            }
            opened => Ok(Self::new(host, opened?)),
        }
    }

    /// An editor for a text that is built into lazystep. Saves stay in memory.
    pub fn bundled(host: &Host, name: &str, text: &str) -> Self {
        Self::new(host, Document::bundled(host, name, text))
    }

    pub fn path(&self) -> &Path {
        self.document.path()
    }

    /// The program to load: the file as it was last saved.
    pub fn saved_bytes(&self) -> &[u8] {
        &self.document.saved().bytes
    }

    pub fn text(&self) -> String {
        self.current_text().to_owned()
    }

    /// The cursor's line and column, from 1.
    pub fn cursor(&self) -> (usize, usize) {
        let (row, column) = self.area.cursor();
        (row + 1, column + 1)
    }

    pub fn is_modified(&self) -> bool {
        self.current_text() != self.document.saved().decoded.text
    }

    /// Whether saves stay in memory, as they do in a lab or a lesson.
    pub fn is_in_memory(&self) -> bool {
        self.document.is_in_memory()
    }

    /// Whether there are edits, saved or not, that no file will ever hold.
    pub fn has_memory_edits(&self) -> bool {
        self.is_in_memory() && self.differs_from_disk()
    }

    /// Applies a key, a paste or the mouse.
    pub fn handle(&mut self, event: &Event) {
        let (first_row, line_count) = (self.first_selected_row(), self.area.lines().len());
        let before = keys::is_undo_or_redo(event).then(|| self.text());
        if keys::apply(event, &mut self.area, &mut self.replacements, &self.viewport.borrow()) {
            // Deleting backwards begins above the cursor, and an undo can be anywhere.
            let near_cursor = first_row.min(self.area.cursor().0);
            self.note_change(before.map_or(near_cursor, |before| self.first_row_unlike(&before)), line_count);
        }
    }

    /// Puts the cursor at the start of a line, counted from 1.
    pub fn go_to_line(&mut self, line: usize) {
        self.go_to(line, 1);
    }

    /// The same, at a character of the line.
    pub fn go_to(&mut self, line: usize, column: usize) {
        let jump = |column| keys::jump(line.saturating_sub(1), column);
        self.area.cancel_selection();
        self.area.move_cursor(jump(column.saturating_sub(1)).or_else(|| jump(0)).unwrap_or(CursorMove::Bottom));
    }

    /// Shows, under their lines, the diagnostics that lie in this file.
    pub fn set_problems(&mut self, diagnostics: &[Diagnostic], sources: &Sources) {
        self.problems = Problems::new(self.path(), diagnostics, sources);
    }

    /// Saves atomically, in the file's own encoding and line ends.
    pub fn save(&mut self) -> Result<(), SaveError> {
        if self.is_behind_disk { Err(SaveError::ChangedOnDisk) } else { self.write(OtherChanges::Protect) }
    }

    /// Saves even if the file has changed on disk.
    pub fn overwrite(&mut self) -> Result<(), SaveError> {
        self.write(OtherChanges::Overwrite)
    }

    /// Goes back to the saved text. This can be undone.
    pub fn discard(&mut self) {
        self.replace_text(&self.document.saved().decoded.text.clone());
        self.is_behind_disk = false;
        self.conflict = None;
    }

    /// Takes up a change to the file, unless that would lose edits. A conflict or a loss is reported once.
    pub fn check_disk(&mut self) -> Disk {
        let change = self.document.change_on_disk();
        let bytes = match (std::mem::replace(&mut self.is_gone, change.is_err()), change) {
            (_, Ok(Some(bytes))) => bytes,
            (false, Err(error)) => return Disk::Gone(error.kind()),
            (true, Ok(None)) => return Disk::Back,
            (false, Ok(None)) | (true, Err(_)) => return Disk::Same,
        };
        if !self.differs_from_disk() {
            self.document.adopt(bytes);
            self.discard();
            Disk::Reloaded
        } else if self.conflict.as_ref() == Some(&bytes) {
            Disk::Same
        } else {
            self.conflict = Some(bytes);
            Disk::Conflict
        }
    }

    /// The same as [`Editor::check_disk`], but reports a conflict or a loss again.
    pub fn reload(&mut self) -> Disk {
        (self.conflict, self.is_gone) = (None, false);
        self.check_disk()
    }

    /// Brings the recovery file up to date.
    pub fn keep_edits(&mut self) -> io::Result<()> {
        if !self.is_recovery_stale && !self.recovery.was_taken() {
            return Ok(());
        }
        if self.differs_from_disk() {
            // An empty base matches no file with anything to lose, so a second recovery will ask as this one does.
            let base: &[u8] = if self.is_behind_disk { &[] } else { &self.document.original().bytes };
            self.recovery.keep(self.text.get_or_init(|| self.area.lines().join("\n")), base)?;
        } else {
            self.recovery.clear();
        }
        self.is_recovery_stale = false;
        Ok(())
    }

    /// Whether unsaved text from an earlier run is on offer.
    pub fn has_recovered_text(&self) -> bool {
        self.on_offer.is_some()
    }

    pub fn offer(&self) -> Option<Offer> {
        Some(match self.on_offer.as_ref()? {
            recovered if recovered.is_in_use => Offer::InUse,
            _ if self.is_gone => Offer::OfLostFile,
            _ => Offer::Abandoned,
        })
    }

    /// Takes the text on offer as unsaved edits.
    pub fn accept_recovered(&mut self) {
        let Some(recovered) = self.on_offer.take() else { return };
        let first_change = self.first_row_unlike(&recovered.text);
        self.replace_text(&recovered.text);
        self.go_to_line(first_change + 1);
        self.is_behind_disk =
            !self.is_in_memory() && !self.is_gone && !recovered.is_edit_of(&self.document.original().bytes);
        if self.keep_edits().is_ok() {
            self.recovery.remove(&recovered);
        }
    }

    /// Throws the text on offer away, unless a running copy still needs it.
    pub fn decline_recovered(&mut self) {
        if let Some(recovered) = self.on_offer.take() {
            self.recovery.remove(&recovered);
        }
    }

    fn new(host: &Host, document: Document) -> Self {
        let text = &document.original().decoded.text;
        let mut area = TextArea::new(text.split('\n').map(str::to_owned).collect());
        area.set_tab_length(8);
        area.set_max_histories(UNDO_LIMIT);
        area.set_undo_coalescing(true);
        let recovery = Recovery::new(host, document.identity());
        Self {
            on_offer: recovery.find(text),
            tokens: RefCell::new(Tokens::of_file(document.path())),
            document,
            area,
            replacements: Replacements::default(),
            text: OnceCell::new(),
            problems: Problems::default(),
            viewport: RefCell::default(),
            recovery,
            is_recovery_stale: false,
            is_behind_disk: false,
            conflict: None,
            is_gone: false,
        }
    }

    fn current_text(&self) -> &str {
        self.text.get_or_init(|| self.area.lines().join("\n"))
    }

    fn differs_from_disk(&self) -> bool {
        self.current_text() != self.document.original().decoded.text
    }

    fn write(&mut self, others: OtherChanges) -> Result<(), SaveError> {
        self.document.save(&self.text(), others)?;
        self.is_behind_disk = false;
        self.conflict = None;
        if !self.is_in_memory() {
            self.is_gone = false;
            self.recovery.clear();
        }
        Ok(())
    }

    fn replace_text(&mut self, text: &str) {
        if text != self.current_text() {
            let (line, _) = self.cursor();
            let (first_row, line_count) = (self.first_row_unlike(text), self.area.lines().len());
            self.area.select_all();
            self.replacements.record(&mut self.area, |area| area.insert_str(text));
            self.go_to_line(line);
            self.note_change(first_row, line_count);
        }
    }

    /// Where a row starts in the text. Rows past the last start one byte past its end.
    fn offset_of(&self, row: usize) -> usize {
        self.area.lines().iter().take(row).map(|line| line.len() + 1).sum()
    }

    fn first_selected_row(&self) -> usize {
        self.area.selection_range().map_or(self.area.cursor().0, |((row, _), _)| row)
    }

    fn first_row_unlike(&self, text: &str) -> usize {
        self.area.lines().iter().zip(text.split('\n')).take_while(|(own, other)| own == other).count()
    }

    /// Follows an edit that began on `first_row` of a text of `line_count` lines.
    fn note_change(&mut self, first_row: usize, line_count: usize) {
        let lines = self.area.lines();
        self.problems.follow(first_row, lines.len() as isize - line_count as isize, lines);
        self.text.take();
        let offset = self.offset_of(first_row);
        self.tokens.get_mut().forget_from(offset);
        self.is_recovery_stale = true;
    }
}
