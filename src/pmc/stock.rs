//! The built-ins that need nothing but the heap: they read and build the cells of the library's containers.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stock {
    Table(OnTable),
    Tree(OnTree),
    Packed(OnPacked),
    PlainOrder,
    Mix(Mix),
    NewRef,
    ReadRef,
    WriteRef,
}

/// A function from one word to another, for hash maps and random numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mix {
    HashOrder,
    Scramble,
    StepFrom,
    LowMask,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnTable {
    FromList,
    Index,
    Size,
    Slice,
    Elements,
    NewRow,
    Thaw,
    Freeze,
    Read,
    Write,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnTree {
    Size,
    Node,
    Balance,
    Link,
    Append,
    Near,
    Find,
    Way,
    Edge,
    Place,
    At,
    Graft,
    Take,
    Drop,
    Split,
    Merge(Merge),
    FromList,
    Elements,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merge {
    Union,
    Intersection,
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnPacked {
    FromList,
    Onto,
    Length,
    At,
    Slice,
    Join,
    Find,
    SplitOn,
    Words,
    Reverse,
    Upper,
    Lower,
    LowBytes,
}

/// The name, the arity, and how many of the first arguments are needed in weak head normal form.
const ALL: &[(&str, Stock, usize, usize)] = {
    use Stock::*;
    &[
        ("plainOrder", PlainOrder, 3, 2),
        ("hashOrder", Mix(self::Mix::HashOrder), 1, 1),
        ("scramble", Mix(self::Mix::Scramble), 1, 1),
        ("stepFrom", Mix(self::Mix::StepFrom), 1, 1),
        ("lowMask", Mix(self::Mix::LowMask), 1, 1),
        ("newRef", NewRef, 1, 0),
        ("readRef", ReadRef, 1, 1),
        ("writeRef", WriteRef, 2, 1),
        ("tableFromList", Table(OnTable::FromList), 1, 1),
        ("tableIndex", Table(OnTable::Index), 2, 2),
        ("tableSize", Table(OnTable::Size), 1, 1),
        ("tableSlice", Table(OnTable::Slice), 3, 3),
        ("tableElements", Table(OnTable::Elements), 1, 1),
        ("newRow", Table(OnTable::NewRow), 2, 1),
        ("thawTable", Table(OnTable::Thaw), 1, 1),
        ("freezeRow", Table(OnTable::Freeze), 3, 3),
        ("readRow", Table(OnTable::Read), 2, 2),
        ("writeRow", Table(OnTable::Write), 3, 2),
        ("treeSize", Tree(OnTree::Size), 1, 1),
        ("treeNode", Tree(OnTree::Node), 1, 1),
        ("treeBalance", Tree(OnTree::Balance), 1, 1),
        ("treeLink", Tree(OnTree::Link), 1, 1),
        ("treeAppend", Tree(OnTree::Append), 2, 2),
        ("treeNear", Tree(OnTree::Near), 2, 2),
        ("treeFind", Tree(OnTree::Find), 3, 2),
        ("treeWay", Tree(OnTree::Way), 2, 2),
        ("treeEdge", Tree(OnTree::Edge), 2, 2),
        ("treePlace", Tree(OnTree::Place), 2, 2),
        ("treeAt", Tree(OnTree::At), 2, 2),
        ("treeGraft", Tree(OnTree::Graft), 3, 3),
        ("treeTake", Tree(OnTree::Take), 2, 2),
        ("treeDrop", Tree(OnTree::Drop), 2, 2),
        ("treeSplit", Tree(OnTree::Split), 3, 2),
        ("treeUnion", Tree(OnTree::Merge(Merge::Union)), 3, 2),
        ("treeIntersection", Tree(OnTree::Merge(Merge::Intersection)), 3, 2),
        ("treeDifference", Tree(OnTree::Merge(Merge::Difference)), 3, 2),
        ("treeFromList", Tree(OnTree::FromList), 2, 2),
        ("treeElements", Tree(OnTree::Elements), 2, 2),
        ("packedFromList", Packed(OnPacked::FromList), 2, 2),
        ("packedOnto", Packed(OnPacked::Onto), 2, 1),
        ("packedLength", Packed(OnPacked::Length), 1, 1),
        ("packedAt", Packed(OnPacked::At), 2, 2),
        ("packedSlice", Packed(OnPacked::Slice), 3, 3),
        ("packedJoin", Packed(OnPacked::Join), 2, 2),
        ("packedFind", Packed(OnPacked::Find), 2, 2),
        ("packedSplitOn", Packed(OnPacked::SplitOn), 2, 2),
        ("packedWords", Packed(OnPacked::Words), 1, 1),
        ("packedReverse", Packed(OnPacked::Reverse), 1, 1),
        ("packedUpper", Packed(OnPacked::Upper), 1, 1),
        ("packedLower", Packed(OnPacked::Lower), 1, 1),
        ("packedLowBytes", Packed(OnPacked::LowBytes), 1, 1),
    ]
};

impl Stock {
    pub(super) fn named(name: &str) -> Option<Stock> {
        ALL.iter().find(|row| row.0 == name).map(|row| row.1)
    }

    /// Its arity, and how many of those arguments it needs evaluated.
    pub(super) fn arguments(self) -> (usize, usize) {
        ALL.iter().find(|row| row.1 == self).map_or((0, 0), |row| (row.2, row.3))
    }

    pub fn is_action(self) -> bool {
        use OnTable::*;
        matches!(self, Stock::NewRef | Stock::ReadRef | Stock::WriteRef)
            || matches!(self, Stock::Table(NewRow | Thaw | Freeze | Read | Write))
    }
}
