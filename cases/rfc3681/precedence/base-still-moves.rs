//@ spec: rfc3681
//@ check-fail
// A default does not spare the base's field from being moved.
struct Note { text: String = String::new(), pinned: bool }

fn main() {
    let first = Note { pinned: false, .. };
    let _second = Note { pinned: true, ..first };
    drop(first.text); //~ ERROR stable.move.use-after
}
