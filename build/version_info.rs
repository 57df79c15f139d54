//! The `VS_VERSIONINFO` resource, which Explorer and the Task Manager show. It is a tree of blocks with keys.

use crate::resource_file::{LANGUAGE, align};

const UTF_16_CODE_PAGE: u16 = 1200;

const SIGNATURE: u32 = 0xfeef_04bd;
const STRUCTURE_VERSION: u32 = 0x0001_0000;
const VOS_NT_WINDOWS32: u32 = 0x0004_0004;
const VFT_APP: u32 = 1;

enum Value<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    None,
}

pub fn of_package() -> Vec<u8> {
    let strings = [
        // This is the name in the Task Manager, and under "Open with".
        ("FileDescription", "Beachline"),
        ("FileVersion", env!("CARGO_PKG_VERSION")),
        ("ProductName", "Beachline"),
        ("ProductVersion", env!("CARGO_PKG_VERSION")),
        ("OriginalFilename", "beachline.exe"),
        ("Comments", env!("CARGO_PKG_DESCRIPTION")),
    ];
    let strings = strings.map(|(key, text)| block(key, Value::Text(text), &[]));
    let table = block(&format!("{LANGUAGE:04X}{UTF_16_CODE_PAGE:04X}"), Value::None, &strings);
    let translation = [LANGUAGE, UTF_16_CODE_PAGE].map(u16::to_le_bytes);
    let translation = block("Translation", Value::Bytes(translation.as_flattened()), &[]);
    let children = [block("StringFileInfo", Value::None, &[table]), block("VarFileInfo", Value::None, &[translation])];
    block("VS_VERSION_INFO", Value::Bytes(&fixed_file_info()), &children)
}

/// A `VS_FIXEDFILEINFO`.
fn fixed_file_info() -> Vec<u8> {
    let number = |text: &str| u32::from(text.parse::<u16>().expect("a part of the version fits 16 bits"));
    let high = (number(env!("CARGO_PKG_VERSION_MAJOR")) << 16) | number(env!("CARGO_PKG_VERSION_MINOR"));
    let low = number(env!("CARGO_PKG_VERSION_PATCH")) << 16;
    // The file's version and the product's are the same. There are no flags, no subtype and no date.
    let fields = [SIGNATURE, STRUCTURE_VERSION, high, low, high, low, 0, 0, VOS_NT_WINDOWS32, VFT_APP, 0, 0, 0];
    fields.map(u32::to_le_bytes).concat()
}

fn block(key: &str, value: Value<'_>, children: &[Vec<u8>]) -> Vec<u8> {
    let is_text = !matches!(value, Value::Bytes(_));
    let value = match value {
        Value::Text(text) => utf_16(text),
        Value::Bytes(bytes) => bytes.to_vec(),
        Value::None => Vec::new(),
    };
    let value_length = if is_text { value.len() / size_of::<u16>() } else { value.len() };

    // The first number is the block's length, which is known only at the end.
    let mut bytes = [0, value_length as u16, u16::from(is_text)].map(u16::to_le_bytes).concat();
    bytes.extend(utf_16(key));
    for part in [&value].into_iter().chain(children) {
        align(&mut bytes);
        bytes.extend(part);
    }
    let length = (bytes.len() as u16).to_le_bytes();
    bytes[..length.len()].copy_from_slice(&length);
    bytes
}

/// With a zero at its end.
fn utf_16(text: &str) -> Vec<u8> {
    text.encode_utf16().chain([0]).flat_map(u16::to_le_bytes).collect()
}
