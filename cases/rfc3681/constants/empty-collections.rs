//@ spec: rfc3681
//@ run-pass
// An empty vector or string is constant, so it may be a default.
struct Draft { title: String = String::new(), tags: Vec<u8> = Vec::new() }

fn main() {
    let mut draft = Draft { .. };
    draft.title.push('a');
    draft.tags.push(1);
    println!("{} {:?}", draft.title, draft.tags);
}
