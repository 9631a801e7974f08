//@ spec: gradual-init
//@ check-fail
// Without `mut` it cannot.
struct Note { text: String }

fn main() {
    let note: Note;
    note.text = String::new();
    drop(note);
    note.text = String::new(); //~ ERROR gradual-init.binding.refill
}
