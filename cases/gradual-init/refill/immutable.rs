//@ spec: gradual-init
//@ check-fail
// Without `mut`, a variable that has been moved cannot be built again.
struct Note { text: String }

fn main() {
    let note: Note;
    note.text = String::new();
    drop(note);
    note.text = String::new(); //~ ERROR gradual-init.binding.refill
}
