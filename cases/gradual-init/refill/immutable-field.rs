//@ spec: gradual-init
//@ check-fail
// Without `mut`, a field that has been moved out cannot be assigned again.
struct Note { text: String, page: u8 }

fn main() {
    let note: Note;
    note.text = String::new();
    drop(note.text);
    note.text = String::new(); //~ ERROR gradual-init.binding.refill
    note.page = 1;
}
