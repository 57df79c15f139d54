//! A `.res` file: resources one after another, each behind a `RESOURCEHEADER`.

/// American English, which Windows falls back on for every user.
pub const LANGUAGE: u16 = 0x0409;

/// Windows looks for a program's manifest and version under this id, and shows the icon with the lowest.
const FIRST_ID: u16 = 1;

const HEADER_BYTES: u32 = 32;
/// Says that a number follows where a name could.
const NUMBER_FOLLOWS: u16 = 0xffff;

/// An `.ico` file starts with a header, and an entry for each image. An entry ends in the image's length and offset.
const ICO_HEADER_BYTES: usize = 6;
const ICO_COUNT_AT: usize = 4;
const ICO_ENTRY_BYTES: usize = 16;
const ICO_LENGTH_AT: usize = 8;
const ICO_OFFSET_AT: usize = 12;

/// The `RT_` constants of Windows.
#[derive(Clone, Copy)]
pub enum Kind {
    Empty = 0,
    IconImage = 3,
    IconGroup = 14,
    Version = 16,
    Manifest = 24,
}

pub struct ResourceFile {
    bytes: Vec<u8>,
}

impl ResourceFile {
    pub fn new() -> Self {
        let mut file = Self { bytes: Vec::new() };
        // Linkers know the format by this first entry.
        file.push(Kind::Empty, 0, 0, &[]);
        file
    }

    /// Adds the only resource of its kind.
    pub fn add(&mut self, kind: Kind, data: &[u8]) {
        self.push(kind, FIRST_ID, LANGUAGE, data);
    }

    /// Each image of an `.ico` file becomes a resource. A group lists them as the file does, with ids for the offsets.
    pub fn add_icon(&mut self, ico: &[u8]) {
        let (header, rest) = ico.split_at(ICO_HEADER_BYTES);
        let count = u16::from_le_bytes([header[ICO_COUNT_AT], header[ICO_COUNT_AT + 1]]);
        let mut group = header.to_vec();
        for (entry, id) in rest.chunks(ICO_ENTRY_BYTES).zip(FIRST_ID..=count) {
            let number_at = |at: usize| u32::from_le_bytes(std::array::from_fn(|byte| entry[at + byte])) as usize;
            let image = &ico[number_at(ICO_OFFSET_AT)..][..number_at(ICO_LENGTH_AT)];
            self.push(Kind::IconImage, id, LANGUAGE, image);
            group.extend(&entry[..ICO_OFFSET_AT]);
            group.extend(id.to_le_bytes());
        }
        self.add(Kind::IconGroup, &group);
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    fn push(&mut self, kind: Kind, id: u16, language: u16, data: &[u8]) {
        self.bytes.extend((data.len() as u32).to_le_bytes());
        self.bytes.extend(HEADER_BYTES.to_le_bytes());
        self.bytes.extend([NUMBER_FOLLOWS, kind as u16, NUMBER_FOLLOWS, id].map(u16::to_le_bytes).as_flattened());
        // DataVersion and MemoryFlags, and after the language Version and Characteristics, are not used.
        self.bytes.extend([0; 6]);
        self.bytes.extend(language.to_le_bytes());
        self.bytes.extend([0; 8]);
        self.bytes.extend(data);
        align(&mut self.bytes);
    }
}

/// Every part of a resource starts at a multiple of four bytes.
pub fn align(bytes: &mut Vec<u8>) {
    bytes.resize(bytes.len().next_multiple_of(4), 0);
}
