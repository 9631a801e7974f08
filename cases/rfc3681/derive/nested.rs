//@ spec: rfc3681
//@ run-pass
// A derived `Default` reaches the defaults of an inner struct through that struct's impl.
#[derive(Default)]
struct Cursor { column: u8 = 1 }
#[derive(Default)]
struct Editor { cursor: Cursor, spare: [Cursor; 2] }

fn main() {
    let editor = Editor::default();
    println!("{} {}", editor.cursor.column, editor.spare[1].column);
}
