//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
//@[gradual] rule: gradual-init.write.after-move
// A `mut` variable that has been moved can be built again field by field.
struct Note { text: String, page: u8 }
fn file(note: Note) { println!("{} {}", note.text, note.page); }

fn main() {
    let mut note = Note { text: String::from("first"), page: 1 };
    file(note);
    note.text = String::from("second"); //[stable]~ ERROR stable.init.whole
    note.page = 2;
    file(note);
}
