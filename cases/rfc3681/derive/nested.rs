//@ spec: rfc3681
//@ run-pass
// An outer derive reaches inner defaults through the trait.
#[derive(Default)]
struct Cursor { column: u8 = 1 }
#[derive(Default)]
struct Editor { cursor: Cursor, spare: [Cursor; 2] }

fn main() {
    let editor = Editor::default();
    println!("{} {}", editor.cursor.column, editor.spare[1].column);
}
