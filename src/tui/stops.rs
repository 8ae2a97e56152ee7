//! The breakpoints that the user has set.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::time::{Duration, Instant};

use similar::Algorithm;

use super::panes::Place;
use crate::history::Breakpoints;
use crate::source::{FileId, SourceFile, Sources};

/// After this long, comparing two versions of a file settles for a rough answer.
const COMPARING: Duration = Duration::from_millis(50);

/// Breakpoints by the names of files and functions, which outlive a reload.
#[derive(Default)]
pub struct Stops {
    pub functions: BTreeSet<String>,
    /// Each with the text in which its line is counted.
    pub lines: BTreeMap<(String, usize), Rc<SourceFile>>,
}

impl Stops {
    pub fn is_empty(&self) -> bool {
        self.functions.is_empty() && self.lines.is_empty()
    }

    /// Whether there is a breakpoint on the line, or on the function whose equation starts it.
    pub fn covers(&self, place: &Place) -> bool {
        self.lines.contains_key(&(place.file.name.clone(), place.line)) || self.function_at(place).is_some()
    }

    /// Sets or clears the breakpoint on a line, and says which. On a signature, it is the function's.
    pub fn toggle(&mut self, place: &Place) -> String {
        let (line, text) = (place.line, place.text().trim_start_matches('>').trim());
        if self.lines.remove(&(place.file.name.clone(), line)).is_some() {
            return format!("Cleared the breakpoint on line {line}.");
        }
        let signature = text.split_once("::").map(|(name, _)| name.trim()).filter(|name| !name.contains([' ', ',']));
        if let Some(name) = signature.filter(|name| !name.is_empty()).or_else(|| self.function_at(place)) {
            let name = name.trim_matches(['(', ')']);
            if self.functions.remove(name) {
                return format!("Cleared the breakpoint on {name}.");
            }
            self.functions.insert(name.to_owned());
            return format!("Breakpoint on {name}. c continues to it.");
        }
        if text.is_empty() || text.starts_with("--") {
            return format!("Line {line} has no equation. Tab goes to Source, where the arrows choose a line.");
        }
        self.lines.insert((place.file.name.clone(), line), place.file.clone());
        format!("Breakpoint on line {line}. c continues to it.")
    }

    /// Moves each breakpoint with its line, in files that have been read again.
    pub fn follow_edits(&mut self, sources: &Sources) {
        let moved = |((name, line), old): ((String, usize), Rc<SourceFile>)| match named(sources, &name) {
            Some((_, new)) => Some(((name, line_after_edit(&old, new, line)?), new.clone())),
            None => Some(((name, line), old)),
        };
        self.lines = std::mem::take(&mut self.lines).into_iter().filter_map(moved).collect();
    }

    pub fn resolve(&self, sources: &Sources) -> Breakpoints {
        let lines = self.lines.keys().filter_map(|(name, line)| Some((named(sources, name)?.0, *line))).collect();
        Breakpoints { functions: self.functions.clone(), lines }
    }

    fn function_at<'a>(&self, place: &'a Place) -> Option<&'a str> {
        let text = place.text();
        // An indented line may only go on with the one above.
        let could_define = !text.starts_with([' ', '\t', '>']) || text.contains(" = ") || text.contains(" :: ");
        let mut words =
            text.trim_start_matches('>').split_whitespace().skip_while(|word| ["where", "let"].contains(word));
        words.next().filter(|name| could_define && self.functions.contains(*name))
    }
}

fn named<'a>(sources: &'a Sources, name: &str) -> Option<(FileId, &'a Rc<SourceFile>)> {
    sources.iter().filter(|(_, file)| file.name == name).last()
}

/// Where a line has gone, unless it was deleted. One that was rewritten keeps its place.
fn line_after_edit(old: &SourceFile, new: &SourceFile, line: usize) -> Option<usize> {
    let [old, new] = [old, new].map(|file| file.text.lines().collect::<Vec<_>>());
    let changes = similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(Instant::now() + COMPARING));
    let change = changes.iter().find(|change| change.old_range().contains(&(line - 1)))?;
    change.new_range().take(line - change.old_range().start).next_back().map(|index| index + 1)
}
