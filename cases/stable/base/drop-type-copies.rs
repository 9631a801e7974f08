//@ spec: stable
//@ run-pass
// A base with a destructor may supply fields that are `Copy`, and both values are dropped.
struct File { path: String, handle: u8 }
impl Drop for File { fn drop(&mut self) { println!("close {}{}", self.path, self.handle); } }

fn main() {
    let old = File { path: "a".to_string(), handle: 3 };
    let _new = File { path: "b".to_string(), ..old };
}
