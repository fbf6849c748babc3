/* Each limit refuses clearly, within the shell's caps on memory and time.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "support/shell.h"

static void
test_not_programs (void)
{
  shell_expect ("mkdir folder.asm; b32 run folder.asm", 1, "", "folder.asm” is a directory");
  shell_expect ("b32 run /dev/zero", 1, "", "“/dev/zero” is a device");
  shell_expect ("b32 run gone.asm", 1, "", "gone.asm”: No such file");
  shell_expect ("b32 run \"$TOP/samples/b32/letter.asm\" --screenshot a.png >/dev/null; "
                "cp a.png a.v4004; b32 dis a.v4004; b32 run a.png",
                1, "", "“a.png” is a picture");
  shell_expect ("printf 'Start:\\n N\\0OP\\n' >n.asm; b32 run n.asm", 1, "",
                "line 2 has a NUL byte");
  shell_expect ("printf \" LDA #'▒' ;\\377\" >s.asm; b32 run s.asm", 1, "", "read as Windows-1252");
  shell_expect ("printf 'B33\\0\\20\\0\\20\\1' >p.b33; b32 run p.b33", 1, "",
                "“p.b33” is in the format of the later machine B33");
  shell_expect ("cp p.b33 p.b32; b32 dis p.b32", 1, "",
                "“p.b32” is in the format of the later machine B33");
  shell_expect ("printf 'B33: END B33' | b32 run -", 0, "", "");
  shell_expect ("b32 run /bin/sh", 1, "", "is a program for a real processor");
  shell_expect ("printf 'PK\\3\\4\\0' >w.docx; b32 run w.docx", 1, "", "save it as plain text");
  shell_expect ("head -c99 /dev/zero >z.asm; b32 run z.asm", 1, "", "“z.asm” is neither");
}

static void
test_file_size (void)
{
  shell_expect ("truncate -s 16777217 big.asm; b32 asm big.asm", 1, "", "at most 16 MiB");
  shell_expect ("yes 2>/dev/null | b32 run -", 1, "", "at most 16 MiB");
}

static void
test_largest_sources (void)
{
  shell_expect ("yes '' | head -c16777216 >a.txt; b32 run a.txt", 1, "", "END");
  shell_expect (
      "yes x | tr -d '\\n' | head -c16777216 >a.txt; b32 run a.txt 2>errors; test $(wc -c <errors) -lt 2000",
      0, "", NULL);
  shell_expect (
      "{ printf ' CHR '; yes \"'a',\" | head -n1000000 | tr -d '\\n'; echo 0; } >a.txt; b32 run a.txt --machine b32",
      1, "", "$FFFF");
  shell_expect ("yes ' nop' | head -n200000 >a.txt; b32 run a.txt", 1, "", "$FFFF");
  shell_expect ("b32 run a.txt --machine v4004", 1, "", "1024");
  shell_expect ("yes ' ret' | head -n20000 | b32 run - --machine reg16", 1, "", "16384");
}

static void
test_problem_count (void)
{
  shell_expect ("yes ' oops' | head -n200000 >a.r16; b32 run a.r16 2>&1 | grep -c error:", 0,
                "200\n", "");
  shell_expect ("b32 run a.r16", 1, "", "199800 more problems are not listed");
}

static void
test_nesting (void)
{
  shell_expect (
      "{ printf ' LDA #'; yes '(' | head -n1000000 | tr -d '\\n'; } | b32 run - --machine b32", 1,
      "", "deep");
}

static void
test_endless_streams (void)
{
  shell_write (
      "print.r16",
      "string s 0123456789012345678901234567890123456789\nlabel top\n outs s\n jump top\n");
  shell_expect ("b32 run print.r16 --json | tail -c3", 0, "\"}\n", "at most 16 MiB of output");

  shell_write ("read.r16", "label top\n inn 1\n jump top\n");
  shell_expect ("yes 1234567 2>/dev/null | b32 run read.r16 --max-steps 10000000", 4, "", NULL);
  shell_expect ("yes '' 2>/dev/null | head -c40000000 | b32 run read.r16", 3, "", "end of input");
}

int
main (int argc, char **argv)
{
  shell_init (&argc, &argv);

  g_test_add_func ("/limits/not-programs", test_not_programs);
  g_test_add_func ("/limits/file-size", test_file_size);
  g_test_add_func ("/limits/largest-sources", test_largest_sources);
  g_test_add_func ("/limits/problem-count", test_problem_count);
  g_test_add_func ("/limits/nesting", test_nesting);
  g_test_add_func ("/limits/endless-streams", test_endless_streams);

  return g_test_run ();
}
