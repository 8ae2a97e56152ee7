//! The library's containers as what they are to their user: a table of keys, a row of elements, a variable.

use super::cells::{Cells, Contents, Field, Form, Page};
use crate::machine::{Ref, Scalar};
use crate::pmc::Container;
use crate::view::grouped;

impl Cells<'_> {
    /// None for a container that reads best as text, or that is still being built.
    pub(super) fn container(&self, container: Container, name: &str, fields: &[Ref], page: Page) -> Option<Contents> {
        let (mut contents, count) = match (container, fields) {
            (Container::Map | Container::Set, &[.., left, right]) => {
                let mut entries = Vec::new();
                self.entries(fields, page.first, page.length, &mut entries)?;
                let field = |entry: &Vec<Ref>| match entry[..] {
                    [key, value] => self.field(&format!("{} ↦", self.text(key)), value),
                    _ => self.field("", entry[0]),
                };
                let form = if container == Container::Map { Form::Table } else { Form::Row };
                let title = ["Map", "Seq"].into_iter().find(|kind| name.contains(kind)).unwrap_or("Set");
                (
                    Contents::new(form, title, entries.iter().map(field).collect()),
                    self.heap.tree_size(left) + self.heap.tree_size(right) + 1,
                )
            }
            (Container::Array, &[bounds, _, table]) => {
                let elements = self.heap.table(table)?;
                (self.row("array", Some(bounds), page, |position| elements.get(position).copied()), elements.len())
            }
            (Container::Vector, &[table]) => {
                let elements = self.heap.table(table)?;
                (self.row("vector", None, page, |position| elements.get(position).copied()), elements.len())
            }
            (Container::Mutable, &[start, count, row]) => {
                let (first, count) = (self.whole(start), self.whole(count)? as usize);
                let element = |position| {
                    self.heap.row_element(row, first.unwrap_or(0) as usize + position).filter(|_| position < count)
                };
                let title = if first.is_some() { "mutable vector" } else { "mutable array" };
                (self.row(title, first.is_none().then_some(start), page, element), count)
            }
            _ => return None,
        };
        let end = page.first + contents.fields.len();
        if page.first > 0 {
            contents.fields.insert(0, Field::text(format!("{} before …", grouped(page.first))));
        }
        if end < count {
            contents.fields.push(Field::text(format!("… {} more", grouped(count - end))));
            contents.next_page = Some(end);
        }
        Some(contents)
    }

    /// Without bounds, the elements are numbered from 0.
    fn row(&self, title: &str, bounds: Option<Ref>, page: Page, element: impl Fn(usize) -> Option<Ref>) -> Contents {
        let field = |position: usize| {
            let index = bounds.map_or(Some(position.to_string()), |bounds| self.index(bounds, position as i64));
            Some(self.field(&index.unwrap_or_default(), element(position)?))
        };
        Contents::new(Form::Row, title, (page.first..).take(page.length).map_while(field).collect())
    }

    /// A mutable variable, with what it holds now.
    pub(super) fn variable(&self, cell: Ref) -> Contents {
        let stored = self.machine.mutable(cell).and_then(|holder| self.machine.mutable(holder));
        Contents::new(Form::Constructor, "ref", stored.map(|stored| self.field("", stored)).into_iter().collect())
    }

    /// The entries of a search tree in order, from the `skipped`th, until there are `most`.
    fn entries(&self, fields: &[Ref], skipped: usize, most: usize, found: &mut Vec<Vec<Ref>>) -> Option<()> {
        let &[ref entry @ .., left, right] = fields else { return Some(()) };
        let subtree = |tree: Ref| {
            let object = self.heap.object(self.heap.follow(tree));
            object.is_value().then(|| self.heap.children(object))
        };
        let before = self.heap.tree_size(left);
        if skipped < before {
            self.entries(subtree(left)?, skipped, most, found)?;
        }
        if skipped <= before && found.len() < most {
            found.push(entry.to_vec());
        }
        if found.len() < most {
            self.entries(subtree(right)?, skipped.saturating_sub(before + 1), most, found)?;
        }
        Some(())
    }

    /// The index of an array's element, if indices are numbers, characters or pairs of numbers.
    fn index(&self, bounds: Ref, position: i64) -> Option<String> {
        let parts = |cell: Ref| self.heap.children(self.heap.object(self.heap.follow(cell)));
        let &[low, high] = parts(bounds) else { return None };
        match (self.heap.scalar(low), parts(low), parts(high)) {
            (Some(Scalar::Char(code)), ..) => Some(format!("{:?}", char::from_u32(code + position as u32)?)),
            (Some(_), ..) => Some((self.whole(low)? + position).to_string()),
            (None, &[top, left], &[_, right]) => {
                let (top, left) = (self.whole(top)?, self.whole(left)?);
                let columns = (self.whole(right)? - left + 1).max(1);
                Some(format!("{},{}", top + position / columns, left + position % columns))
            }
            _ => None,
        }
    }

    fn whole(&self, cell: Ref) -> Option<i64> {
        if let Scalar::Fixed(_, number) | Scalar::Integer(number) = self.heap.scalar(cell)? {
            Some(number)
        } else {
            None
        }
    }
}
