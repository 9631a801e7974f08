//@ spec: gradual-init
//@ check-fail
// Nor can one field of it.
struct Note { text: String, page: u8 }

fn main() {
    let note: Note;
    note.text = String::new();
    drop(note.text);
    note.text = String::new(); //~ ERROR gradual-init.binding.refill
    note.page = 1;
}
