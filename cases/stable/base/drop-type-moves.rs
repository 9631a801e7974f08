//@ spec: stable
//@ check-fail
// A destructor needs its whole value.
struct File { path: String, open: bool }
impl Drop for File { fn drop(&mut self) {} }

fn main() {
    let old = File { path: String::new(), open: true };
    let _new = File { open: false, ..old }; //~ ERROR stable.base.drop-type
}
