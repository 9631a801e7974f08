//@ spec: gradual-init
//@ run-pass
// A loop may build and give away the same variable.
struct Note { text: String, page: u8 }
fn file(note: Note) { println!("{} {}", note.text, note.page); }

fn main() {
    let mut note: Note;
    for page in 1..3 {
        note.page = page;
        note.text = format!("p{page}");
        file(note);
    }
}
