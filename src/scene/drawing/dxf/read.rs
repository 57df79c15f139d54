//! Reads the model space of a DXF drawing, seen from above, in its own units.

use std::mem;

use glam::DVec3;

use super::blocks::{DxfBlock, DxfDrawing};
use super::codes;
use super::entities::{SUPPORTED_KINDS, primitives};
use super::primitive::DxfPrimitive;
use super::records::{DxfRecord, RecordReader};
use crate::scene::drawing::sketch::Sketch;
use crate::scene::error::{ReadError, quoted};

/// The crate's entities are large, so it gets only this many at a time.
const BATCH_SIZE: usize = 2048;

pub(super) fn read(text: &str) -> Result<Sketch, ReadError> {
    let mut records = RecordReader::new(text);
    let mut reader = SectionReader::default();
    while let Some(record) = records.next_record()? {
        reader.read_record(&record)?;
    }
    reader.finish()?.to_sketch()
}

#[derive(Clone, Copy)]
struct DxfSection<'a> {
    name: &'a str,
    line: usize,
}

/// Follows the sections and blocks of a file, and puts each entity where it belongs.
#[derive(Default)]
struct SectionReader<'a> {
    drawing: DxfDrawing,
    open_section: Option<DxfSection<'a>>,
    has_sections: bool,
    /// With its name in upper case.
    open_block: Option<(String, DxfBlock)>,
    batch: EntityBatch,
}

impl<'a> SectionReader<'a> {
    fn read_record(&mut self, record: &DxfRecord<'a>) -> Result<(), ReadError> {
        match record.kind {
            "SECTION" => {
                self.close_block()?;
                self.open_section = Some(DxfSection { name: record.name(), line: record.line });
                self.has_sections = true;
            }
            "ENDSEC" => {
                self.close_block()?;
                self.open_section = None;
            }
            "BLOCK" => {
                self.close_block()?;
                let base = DVec3::new(record.number(codes::X)?, record.number(codes::Y)?, record.number(codes::Z)?);
                self.open_block = Some((record.name().to_uppercase(), DxfBlock::new(base)));
            }
            "ENDBLK" => self.close_block()?,
            _ => self.read_entity(record)?,
        }
        Ok(())
    }

    /// Records in other sections, and those between blocks, are no entities and are ignored.
    fn read_entity(&mut self, record: &DxfRecord<'_>) -> Result<(), ReadError> {
        let section = self.open_section.map(|section| section.name);
        match (section, &mut self.open_block) {
            (Some("ENTITIES" | "BLOCKS"), Some((_, block))) => self.batch.add(record, block),
            (Some("ENTITIES"), None) => self.batch.add(record, &mut self.drawing.model),
            _ => Ok(()),
        }
    }

    /// Completes the open block, or else the entities of the model so far. So a missing ENDBLK does no harm.
    fn close_block(&mut self) -> Result<(), ReadError> {
        let Some((name, mut block)) = self.open_block.take() else { return self.batch.flush(&mut self.drawing.model) };
        self.batch.flush(&mut block)?;
        self.drawing.blocks.insert(name, block);
        Ok(())
    }

    fn finish(self) -> Result<DxfDrawing, ReadError> {
        if let Some(DxfSection { name, line }) = self.open_section {
            return Err(ReadError::at_line(line, format!("the file ends inside the section {}", quoted(name))));
        }
        if !self.has_sections {
            return Err(ReadError::at_line(1, "this is no DXF drawing: it has no SECTION"));
        }
        Ok(self.drawing)
    }
}

/// Entities of one block on their way through the `dxf` crate.
#[derive(Default)]
struct EntityBatch {
    /// Their geometry, as DXF.
    text: String,
    /// One for each entity in `text`.
    sources: Vec<EntitySource>,
    /// Whether the last entity is a POLYLINE that still takes VERTEX records.
    is_in_polyline: bool,
}

/// What does not go through the crate with an entity.
struct EntitySource {
    line: usize,
    /// For an INSERT, the name of its block in upper case. Otherwise it is empty.
    block_name: String,
}

impl EntityBatch {
    fn add(&mut self, record: &DxfRecord<'_>, block: &mut DxfBlock) -> Result<(), ReadError> {
        if record.kind == "VERTEX" {
            if self.is_in_polyline {
                record.write_geometry(&mut self.text)?;
            }
            return Ok(());
        }
        // Any other record ends a polyline, so the file's own SEQEND has nothing left to do.
        self.end_polyline();
        if record.kind == "SEQEND" {
            return Ok(());
        }
        if let Some(what) = reason_to_skip(record) {
            block.push(DxfPrimitive::Skipped(what.into()), record.line);
            return Ok(());
        }

        if self.sources.len() == BATCH_SIZE {
            self.flush(block)?;
        }
        record.write_geometry(&mut self.text)?;
        let block_name = if record.kind == "INSERT" { record.name().to_uppercase() } else { String::new() };
        self.sources.push(EntitySource { line: record.line, block_name });
        self.is_in_polyline = record.kind == "POLYLINE";
        Ok(())
    }

    fn end_polyline(&mut self) {
        if self.is_in_polyline {
            self.text += "0\nSEQEND\n";
            self.is_in_polyline = false;
        }
    }

    /// Has the crate read the entities as a file of their own, and moves their primitives to `block`.
    fn flush(&mut self, block: &mut DxfBlock) -> Result<(), ReadError> {
        self.end_polyline();
        let Self { text, sources, .. } = mem::take(self);
        let Some(first_line) = sources.first().map(|source| source.line) else { return Ok(()) };

        let file = format!("0\nSECTION\n2\nENTITIES\n{text}0\nENDSEC\n0\nEOF\n");
        let parsed = dxf::Drawing::load(&mut file.as_bytes()).map_err(|error| {
            ReadError::at_line(first_line, format!("an entity from here on cannot be read: {error}"))
        })?;
        if parsed.entities().count() != sources.len() {
            return Err(ReadError::at_line(first_line, "an entity from here on cannot be read"));
        }
        for (entity, EntitySource { line, block_name }) in parsed.entities().zip(sources) {
            let found = primitives(&entity.specific, &block_name).map_err(|cause| ReadError::at_line(line, cause))?;
            for primitive in found {
                block.push(primitive, line);
            }
        }
        Ok(())
    }
}

/// What the warning calls an entity that is not read.
fn reason_to_skip(record: &DxfRecord<'_>) -> Option<String> {
    if record.value(codes::PAPER_SPACE) == Some("1") {
        return Some("entity in paper space".to_owned());
    }
    if !SUPPORTED_KINDS.contains(&record.kind) {
        // The kind is any text from the file, so it is shortened and escaped as a quote is.
        return Some(quoted(record.kind).replace('`', ""));
    }
    None
}
