(* The limit on the rows that wait on the disk for their table, when its proof is on standard input. *)

let free : int = 16 * Memory.mebibyte
let per_byte : int = 4
let failed (reason : string) : 'a = Problem.stop Unusable "" ("cannot keep the rows in a temporary file: " ^ reason)

(* The proof's writer may finish its table only when the proof has been taken. So the rest is read from a copy. *)
let drain (proof : Text.reader) : unit =
  let writer, copy = Spool.temporary_file () and bytes = Bytes.create 65536 in
  let rec more () =
    match proof.source bytes 0 (Bytes.length bytes) with
    | 0 -> close_out writer
    | count -> output writer bytes 0 count; more ()
  in
  if not proof.exhausted then more ();
  proof.source <- input copy

(* The bytes of a table's rows. Its size would not do, since a sparse file costs nothing. *)
let measure (path : string) : int =
  let rec add total (table : Text.reader) =
    match Text.next_by Text.strip table with
    | None -> total
    | Some text -> add (if Token.is_digit text.[0] then total + String.length text else total) table
  in
  if (Unix.stat path).st_kind = S_REG then Text.with_file path (fun table -> Text.forget table; add 0 table) else 0

(* A function that is told the length of each row before that is written. *)
let allowance (proof : Text.reader) (path : string) : int -> unit =
  let written = ref 0 and table = lazy (drain proof; measure path) in
  fun size ->
    Work.allow_for_row size;
    written := !written + size;
    let excess = !written - free - (per_byte * !Memory.token_bytes) in
    if excess > 0 && excess > Lazy.force table then
      Problem.stop Past_limit ~line:proof.line proof.file
        "past a limit: more than 16 MiB of rows on the disk, beyond those allowed for the lengths of the proof and its table"
