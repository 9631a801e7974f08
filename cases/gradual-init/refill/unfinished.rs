//@ spec: gradual-init
//@ check-fail
// The move took every field, those that are `Copy` included.
struct Note { text: String, page: u8 }

fn main() {
    let mut note = Note { text: String::new(), page: 1 };
    drop(note);
    note.text = String::new();
    drop(note); //~ ERROR stable.move.use-after
}
