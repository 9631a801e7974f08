//@ spec: gradual-init
//@ check-fail
// An inner struct cannot be used until each of its own fields is assigned.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8;
    let _early = &trip.leave; //~ ERROR gradual-init.use.whole
    trip.leave.minute = 5;
}
