//! Writing shapes in the manner of a file that was read.

use beachline::scene::{Dialect, Import};

use super::*;

fn load(name: &str, bytes: &[u8]) -> (Dialect, Vec<Shape>) {
    let loaded = Scene::import_bytes(name.as_ref(), bytes.to_vec(), Import::default()).unwrap();
    (Dialect::of(bytes.to_vec(), &loaded), loaded.scene.shapes)
}

/// The file without its first shape. Also checks that all shapes give the file itself, and that the result reads back.
fn without_first(name: &str, bytes: &[u8]) -> Vec<u8> {
    let (dialect, shapes) = load(name, bytes);
    assert_eq!(dialect.write(&shapes).unwrap(), bytes);
    let written = dialect.write(&shapes[1..]).unwrap();
    assert_eq!(load(name, &written).1, shapes[1..]);
    written
}

fn assert_without_first(name: &str, file: &str, expected: &str) {
    assert_eq!(String::from_utf8(without_first(name, file.as_bytes())).unwrap(), expected);
}

#[test]
fn a_table_keeps_its_header_or_its_lack_of_one() {
    assert_without_first("a.csv", "1,2\n3,4\n5,6\n", "3,4\n5,6\n");
    assert_without_first("a.txt", "1 2\n3 4", "3 4");
    assert_without_first("a.csv", "Y (mm),X (mm)\n1,2\n3,4\n", "Y (mm),X (mm)\n3,4\n");
    assert_without_first("a.csv", "Wells\n\nx;y\nm;m\n1;2\n3;4\nTotal;6\n", "Wells\n\nx;y\nm;m\n3;4\nTotal;6\n");
}

#[test]
fn a_table_keeps_its_separators_quotes_and_line_ends() {
    assert_without_first("a.tsv", "1\t2\r\n\r\n3\t4\r\n5\t6\r\n", "3\t4\r\n\r\n5\t6\r\n");
    assert_without_first("a.csv", "1 | 2 |\r3 | 4 |\r", "3 | 4 |\r");
    assert_without_first("a.dat", "  1   2\n  3   4\n", "  3   4\n");
    assert_without_first("a.csv", "\"1\",,\"2\"\n\"3\",,\"4\"\n", "\"3\",,\"4\"\n");
}

#[test]
fn other_columns_stay_and_a_count_of_rows_has_no_gaps() {
    let file = "id,note,y,x\n0,\"é, \"\"a\"\"\nb\",1,2\n1,c,3,4\n2,d,5,6\n";
    assert_without_first("a.csv", file, "id,note,y,x\n0,\"é, \"\"a\"\"\nb\",3,4\n1,c,5,6\n");
}

#[test]
fn each_shape_of_a_mixed_table_takes_a_row_of_its_kind() {
    let header = "x,y,r,x1,y1,x2,y2\n";
    let rest = ",,,1,2,3,4\n5,6,7\n8,9\n";
    assert_without_first("a.csv", &format!("{header}0,0\n{rest}"), &format!("{header}{rest}"));
}

#[test]
fn numbers_are_spelled_as_in_the_file() {
    assert_without_first("a.csv", "1,5;2\n3;4,25\n", "3;4,25\n");
    assert_without_first("a.csv", "x,y\n1,2\n\"3,5\",4\n", "x,y\n\"3,5\",4\n");
    assert_without_first("a.csv", "1.00,2.50\n3.00,4.125\n", "3.00,4.125\n");
    assert_without_first("a.csv", "1,2\n0.00000001,4\n", "0.00000001,4\n");
    assert_without_first("a.csv", "1,2\n1E-8,4\n", "1e-8,4\n");
}

#[test]
fn boost_lists_get_their_new_counts_and_no_second_one_that_they_lacked() {
    assert_without_first("a.txt", "2\n0.5 1\n2.5 3\n", "1\n2.5 3\n");
    assert_without_first("a.txt", "1\n0 1\n1\n2 3 4 5\nend\n", "0\n1\n2 3 4 5\nend\n");
    assert_without_first("a.txt", "0 2\n1 2 3 4\n5 6 7 8\n", "0 1\n5 6 7 8\n");
}

#[test]
fn a_boost_file_of_whole_numbers_takes_no_others() {
    let (dialect, _) = load("a.txt", b"1\n2147483647 0\n");
    assert_eq!(dialect.write(&shapes("Point(at: (2150000000, 0))")), None);
}

#[test]
fn cgal_lines_keep_their_tags_and_json_its_layout() {
    assert_without_first("a.cin", "# sites\n1 2\n3 4\nS 5 6 7 8 # wall\n", "# sites\n3 4\nS 5 6 7 8 # wall\n");
    assert_without_first("a.cin", "1 2 3\n4 5 0\n", "4 5 0\n");
    assert_without_first("a.json", "[[1,2],[3,4],[5,6]]", "[[3,4],[5,6]]");
    assert_without_first("a.json", "[\n [ 1,\n 2 ],\n [ 3,\n 4 ]\n]\n", "[\n [ 3,\n 4 ]\n]\n");
}

#[test]
fn the_encoding_stays() {
    let file = "\u{feff}Größe\nx,y\n1,2\n3,4\n";
    let expected = "\u{feff}Größe\nx,y\n3,4\n";
    assert_without_first("a.csv", file, expected);
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let encoded = |text: &str| text.encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>();
        assert_eq!(without_first("a.csv", &encoded(file)), encoded(expected));
    }
    assert_eq!(without_first("a.csv", b"Gr\xf6\xdfe\nx,y\n1,2\n3,4\n"), b"Gr\xf6\xdfe\nx,y\n3,4\n");
}

#[test]
fn a_shape_of_a_kind_that_the_file_lacks_is_refused() {
    let (dialect, _) = load("a.csv", b"1,2\n");
    assert_eq!(dialect.write(&shapes("Circle(center: (0, 0), radius: 1)")), None);
}
