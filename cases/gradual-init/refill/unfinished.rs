//@ spec: gradual-init
//@ check-fail
// A move takes every field, so even one that is `Copy` must be assigned again.
struct Note { text: String, page: u8 }

fn main() {
    let mut note = Note { text: String::new(), page: 1 };
    drop(note);
    note.text = String::new();
    drop(note); //~ ERROR stable.move.use-after
}
