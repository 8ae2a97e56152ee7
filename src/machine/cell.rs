//! What the heap holds.

use num_bigint::BigInt;

use super::paged::Meter;
use crate::pmc::Width;
use crate::pmc::code::{ClosureId, ConId, NameId, Spelling};

/// The address of a cell. It means nothing at another moment: [`CellId`] does.
pub type Ref = u32;
pub type BlobId = u32;

pub const NULL: Ref = 0;

/// A cell's identity for its whole life, never given to another. Older cells are smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CellId(pub u64);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Cell {
    pub object: Object,
    /// The identity, two flags and the name, packed to keep a cell at 32 bytes.
    stamp: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(u8)] // Generated code reads and writes cells: see `fast/native/offsets.rs`.
pub enum Object {
    #[default]
    Free,
    /// `hidden` when it was built inside a call that the trace shows as one step.
    Thunk {
        hidden: bool,
        closure: ClosureId,
        refs: Refs,
    },
    /// The black hole that Var leaves, and where on the stack its update waits.
    Running {
        closure: ClosureId,
        update: u32,
    },
    /// A thunk that shares the update of another.
    Forward(Ref),
    Con {
        marks: Marks,
        tag: u16,
        constructor: ConId,
        refs: Refs,
    },
    Newtype {
        constructor: ConId,
        inner: Ref,
    },
    /// `λ(y₁ ▷ … ▷ m)`: the captured variables, then the arguments so far.
    Function {
        closure: ClosureId,
        refs: Refs,
    },
    Scalar(Scalar),
    Mutable(Ref),
    Table(Refs),
    /// A thunk whose evaluation raised this exception.
    Raised(Ref),
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
pub enum Scalar {
    Fixed(Width, i64),
    /// An `Integer` that fits in 64 bits; no other is `Big`.
    Integer(i64),
    Big(BlobId),
    Double(f64),
    Float(f32),
    Char(u32),
    /// The characters of a text or of a string of bytes: how many, and their codes.
    Short(u8, [u8; SHORT]),
    /// The same, when they do not fit.
    Stretch {
        blob: BlobId,
        start: u32,
        count: u32,
    },
}

pub const SHORT: usize = 14;

/// Up to four references, padded with `NULL`; or the place of more, in an extension or a blob.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Refs(pub(super) [Ref; 4]);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(transparent)]
pub struct Marks(u8);

/// Room for a few more references than a cell has, which unlike a blob costs no call to the allocator.
pub(super) type Extension = [Ref; 8];

pub(super) enum Storage {
    Inline,
    Extension {
        index: u32,
        count: usize,
    },
    /// A slice of a vector shares the blob of the whole.
    Blob {
        blob: BlobId,
        start: usize,
        count: usize,
    },
}

/// What does not fit in a cell.
#[derive(Debug)]
pub struct Blob {
    pub contents: BlobContents,
    meter: Meter,
}

#[derive(Debug)]
pub enum BlobContents {
    Refs(Box<[Ref]>),
    Integer(BigInt),
    Narrow(Box<[u8]>),
    Wide(Box<[u32]>),
}

const NAME_BITS: u32 = 22;
pub(super) const NAME_MASK: u64 = (1 << NAME_BITS) - 1;
const NAMED_AT_BIRTH: u64 = 1 << NAME_BITS;
pub(super) const SHORTENED: u64 = 2 << NAME_BITS;
pub(super) const SERIAL_SHIFT: u32 = NAME_BITS + 2;

impl Cell {
    #[inline(always)]
    pub(super) fn new(object: Object, serial: u64, name: NameId) -> Self {
        Cell { object, stamp: serial << SERIAL_SHIFT | u64::from(Cell::label(name)) }
    }

    /// The part of a stamp that says which variable a cell is allocated for.
    #[inline(always)]
    pub(super) fn label(name: NameId) -> u32 {
        if name == 0 { 0 } else { (NAMED_AT_BIRTH | (u64::from(name) & NAME_MASK)) as u32 }
    }

    #[inline(always)]
    pub(super) fn stamp(&mut self, serial: u64, label: u32) {
        self.stamp = serial << SERIAL_SHIFT | u64::from(label);
    }

    #[inline(always)]
    pub fn id(&self) -> CellId {
        CellId(self.stamp >> SERIAL_SHIFT)
    }

    /// The first variable that it was bound to.
    #[inline(always)]
    pub fn name(&self) -> NameId {
        (self.stamp & NAME_MASK) as NameId
    }

    /// The variable that it was allocated for, which unlike [`Cell::name`] never changes.
    pub fn birth_name(&self) -> NameId {
        if self.stamp & NAMED_AT_BIRTH == 0 { 0 } else { self.name() }
    }

    /// Whether it is a selector that forwards to its field, though it has not been entered.
    #[inline(always)]
    pub(super) fn is_shortened(&self) -> bool {
        self.stamp & SHORTENED != 0
    }

    pub(super) fn set_shortened(&mut self, is_shortened: bool) {
        self.stamp = self.stamp & !SHORTENED | if is_shortened { SHORTENED } else { 0 };
    }

    pub(super) fn adopt_name(&mut self, name: NameId) {
        if self.name() == 0 {
            self.stamp |= u64::from(name) & NAME_MASK;
        }
    }
}

impl Object {
    pub fn is_value(&self) -> bool {
        !matches!(
            self,
            Object::Thunk { .. } | Object::Running { .. } | Object::Forward(_) | Object::Raised(_) | Object::Free
        )
    }
}

impl Refs {
    const IN_EXTENSION: Ref = Ref::MAX - 1;
    const IN_BLOB: Ref = Ref::MAX;

    pub(super) fn in_extension(index: u32, count: usize) -> Self {
        Refs([Self::IN_EXTENSION, index, count as u32, NULL])
    }

    pub(super) fn in_blob(blob: BlobId, start: usize, count: usize) -> Self {
        Refs([Self::IN_BLOB, blob, start as u32, count as u32])
    }

    #[inline(always)]
    pub(super) fn storage(&self) -> Storage {
        match self.0 {
            [Self::IN_EXTENSION, index, count, _] => Storage::Extension { index, count: count as usize },
            [Self::IN_BLOB, blob, start, count] => Storage::Blob { blob, start: start as usize, count: count as usize },
            _ => Storage::Inline,
        }
    }

    #[inline(always)]
    pub(super) fn inline_count(&self) -> usize {
        self.0.iter().map(|&cell| usize::from(cell != NULL)).sum()
    }
}

impl Marks {
    const LIST: u8 = 1;
    const STRING: u8 = 2;
    const FORCED: u8 = 4;
    const OWNED: u8 = 8;

    #[inline(always)]
    pub(super) fn spelled(spelling: Spelling) -> Self {
        Marks(match spelling {
            Spelling::Plain => 0,
            Spelling::List => Self::LIST,
            Spelling::String => Self::STRING,
        })
    }

    #[cfg(target_arch = "x86_64")]
    pub(super) fn bits(self) -> u8 {
        self.0
    }

    pub fn spelling(self) -> Spelling {
        match self.0 & (Self::LIST | Self::STRING) {
            0 => Spelling::Plain,
            Self::LIST => Spelling::List,
            _ => Spelling::String,
        }
    }

    /// Forcing has been here, so it ends on cycles and passes over what is shared.
    pub(super) fn is_forced(self) -> bool {
        self.0 & Self::FORCED != 0
    }

    pub(super) fn forced(self) -> Self {
        Marks(self.0 | Self::FORCED)
    }

    /// By name: the fields are this cell's own copies, so evaluating them helps no other use.
    pub(super) fn owns_fields(self) -> bool {
        self.0 & Self::OWNED != 0
    }

    pub(super) fn owning(self) -> Self {
        Marks(self.0 | Self::OWNED)
    }
}

impl Blob {
    pub(super) fn new(contents: BlobContents, meter: &Meter) -> Self {
        let blob = Blob { contents, meter: meter.clone() };
        meter.add(blob.bytes());
        blob
    }

    pub(super) fn bytes(&self) -> usize {
        const OVERHEAD: usize = 96;
        OVERHEAD
            + match &self.contents {
                BlobContents::Refs(words) | BlobContents::Wide(words) => size_of_val(&**words),
                BlobContents::Narrow(bytes) => bytes.len(),
                BlobContents::Integer(integer) => integer.bits() as usize / 8,
            }
    }
}

impl Drop for Blob {
    fn drop(&mut self) {
        self.meter.remove(self.bytes());
    }
}
