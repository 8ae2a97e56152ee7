//! Finds the file that holds an imported module.

use std::path::{Path, PathBuf};

use super::{Files, Name};
use crate::source;

const EXTENSIONS: [&str; 2] = ["hs", "lhs"];

/// A path and the file's contents.
type Found = (PathBuf, Vec<u8>);

pub(super) struct Search<'a> {
    files: &'a dyn Files,
    module: &'a str,
    folders: Vec<PathBuf>,
    importers: Vec<PathBuf>,
}

impl<'a> Search<'a> {
    /// Looks beside each of the importing files, and from where its own module's name starts.
    pub fn new(files: &'a dyn Files, importers: &[(PathBuf, Name)], module: &'a str) -> Self {
        let mut folders = Vec::new();
        for (path, name) in importers.iter().rev() {
            let folder = path.parent().unwrap_or(Path::new(""));
            let root = (0..name.matches('.').count()).fold(folder.to_owned(), |folder, _| parent(&folder));
            for folder in [folder.to_owned(), root] {
                if !folders.contains(&folder) {
                    folders.push(folder);
                }
            }
        }
        Self { files, module, folders, importers: importers.iter().map(|(path, _)| path.clone()).collect() }
    }

    /// The file where GHC would look: `A/B.hs` for `A.B`.
    pub fn by_path(&self) -> Option<Found> {
        self.named_files(&self.folders).find(|found| self.is_declared_in(found))
    }

    /// Any file nearby that says it is the module, or else the one with its name, whatever that says.
    pub fn by_header(&self) -> Option<Found> {
        let packages: Vec<_> = self.folders.iter().flat_map(|it| [it.join("src"), parent(it).join("src")]).collect();
        let neighbours = self.folders.iter().flat_map(|folder| {
            let mut paths = self.files.list(if folder.as_os_str().is_empty() { Path::new(".") } else { folder });
            paths.retain(|path| path.extension().is_some_and(|found| EXTENSIONS.iter().any(|it| found == *it)));
            paths.sort();
            paths.into_iter().filter_map(|path| self.read(folder.join(path.file_name()?)))
        });
        let mut declaring = neighbours.chain(self.named_files(&packages)).filter(|found| self.is_declared_in(found));
        declaring.next().or_else(|| self.named_files(&self.folders).next())
    }

    fn named_files(&self, folders: &[PathBuf]) -> impl Iterator<Item = Found> {
        let stem = self.module.replace('.', "/");
        let paths = folders.iter().flat_map(|folder| EXTENSIONS.map(|it| folder.join(format!("{stem}.{it}"))));
        paths.collect::<Vec<_>>().into_iter().filter_map(|path| self.read(path))
    }

    fn read(&self, path: PathBuf) -> Option<Found> {
        let bytes = (!self.importers.contains(&path)).then(|| self.files.read(&path).ok())??;
        Some((path, bytes))
    }

    fn is_declared_in(&self, (_, bytes): &Found) -> bool {
        declares(&source::decode(bytes).text, self.module)
    }
}

fn parent(folder: &Path) -> PathBuf {
    match folder.parent() {
        Some(parent) if folder.file_name().is_some() => parent.to_owned(),
        _ => folder.join(".."),
    }
}

/// Whether a line starts with `module NAME`, perhaps after a bird track. The parser has the last word.
fn declares(text: &str, module: &str) -> bool {
    text.match_indices("module").any(|(at, keyword)| {
        let before = text[..at].trim_end_matches([' ', '\t', '>']);
        let after = text[at + keyword.len()..].trim_start_matches(|it: char| it.is_whitespace() || it == '>');
        let continues = |rest: &str| rest.starts_with(|it: char| it.is_alphanumeric() || "._'".contains(it));
        (before.is_empty() || before.ends_with(['\n', '}']))
            && after.strip_prefix(module).is_some_and(|it| !continues(it))
    })
}
