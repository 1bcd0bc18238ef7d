# Settings of the tool library's lending desk.
# Change a value in the form: only its line changes here.

name: Hill Top Tool Library
contact: desk@example.org # Printed on every receipt

server:
  host: 0.0.0.0
  port: 8080 # The proxy expects this port
  logLevel: info

loans:
  days: 14
  renewals: 2
  # The committee agreed on this. Ask before raising it.
  lateFee: 0.50
  remindByEmail: true

# The desk stays shut on any day that is not listed.
openingHours:
  - day: Wednesday
    from: "17:00"
    to: "20:00"
  - day: Saturday # Repair café in the same room
    from: "10:00"
    to: "14:00"

categories: [garden, woodwork, decorating]
