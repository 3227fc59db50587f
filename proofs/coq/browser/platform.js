// The primitives of platform.ml and browser.ml. `host` is the object that worker.js makes.

//Provides: big_of_int const
function big_of_int(k) { return globalThis.BigInt(k); }

//Provides: big_wrapped const
function big_wrapped(a) { return globalThis.Number(globalThis.BigInt.asIntN(32, a)); }

//Provides: big_of_decimal
//Requires: caml_jsbytes_of_string
function big_of_decimal(digits) { return globalThis.BigInt(caml_jsbytes_of_string(digits)); }

//Provides: big_to_decimal const
//Requires: caml_string_of_jsbytes
function big_to_decimal(a) { return caml_string_of_jsbytes(a.toString()); }

//Provides: big_compare const
function big_compare(a, b) { return a < b ? -1 : a > b ? 1 : 0; }

//Provides: big_add const
function big_add(a, b) { return a + b; }

//Provides: big_mul const
function big_mul(a, b) { return a * b; }

//Provides: big_neg const
function big_neg(a) { return -a; }

//Provides: big_quotient
function big_quotient(a, b) { return a / b; }

//Provides: big_remainder
function big_remainder(a, b) { return a % b; }

//Provides: big_shift_left const
function big_shift_left(a, k) { return a << globalThis.BigInt(k); }

//Provides: big_bits const
function big_bits(a) { return a == 0 ? 0 : (a < 0 ? -a : a).toString(2).length; }

//Provides: strings_for_ocaml
//Requires: caml_string_of_jsstring
function strings_for_ocaml(all) { return [0].concat(all.map(function (one) { return caml_string_of_jsstring(one); })); }

//Provides: files_named
//Requires: strings_for_ocaml
function files_named(unit) { return strings_for_ocaml(globalThis.host.named); }

//Provides: files_has_file
//Requires: caml_jsstring_of_string
function files_has_file(path) { return globalThis.host.hasFile(caml_jsstring_of_string(path)) ? 1 : 0; }

//Provides: files_entries
//Requires: caml_jsstring_of_string, strings_for_ocaml
function files_entries(path) { return strings_for_ocaml(globalThis.host.entries(caml_jsstring_of_string(path))); }

//Provides: files_read
//Requires: caml_jsstring_of_string, caml_bytes_unsafe_set
function files_read(path, offset, bytes, first, most) {
  var read = globalThis.host.read(caml_jsstring_of_string(path), offset, most);
  if (read === null) return -1;
  for (var k = 0; k < read.length; k++) caml_bytes_unsafe_set(bytes, first + k, read[k]);
  return read.length;
}

//Provides: page_say
//Requires: caml_jsstring_of_string
function page_say(text) {
  globalThis.host.say(caml_jsstring_of_string(text));
  return 0;
}

//Provides: page_conclude
//Requires: caml_jsstring_of_string
function page_conclude(status, message, file, line) {
  globalThis.host.conclude(status, caml_jsstring_of_string(message), caml_jsstring_of_string(file), line);
  return 0;
}
