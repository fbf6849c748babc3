/* What correct B32 source assembles to: bytes, symbols, lines and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"

static void
check_bytes (const char *source, const char *expected)
{
  g_autoptr (B32Program) program = rig_assemble (source, FALSE);
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "%04X %04X ", program->origin, program->entry);
  for (guint i = 0; i < program->image->len; i++)
    g_string_append_printf (text, "%02X", program->image->data[i]);
  for (guint i = 0; i < program->diagnostics->len; i++)
    g_string_append (text, ((B32Diagnostic *) program->diagnostics->pdata[i])->message);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_lines (void)
{
  static const char *const cases[][2] = {
    { "CHR 65, $41, 0x41, 0X4a, %01000001, 'A', -1, -128, 255", "4141414A4141FF80FF" },
    { "CHR ';', ''', '\\'', '\\', '\\\\', '\\n', '\"', ' ', 'é', '█'", "3B27275C5C0A222082DB" },
    { "WORD -32768, 65535, *, *", "0080FFFF00100010" },
    { "STR \"a;//\\n\\t\\0\\\\\\\"\\xfF♥\" ; text", "613B2F2F0A09005C22FF03" },
    { "STR \"\"", "" },
    { "STA ,X\n STA , X\nsta,x\n\tSTA\t,X\t", "03030303" },
    { "lda#1//one\n LDA # 2;two\n  # three\n", "01010102" },
    { "LDB 2,Y\n LDA -1 , x\n STD b,y\n STA ,X--", "392702003817FFFF42264014" },
    { "LDA $FFFF\nPlace EQU 65\n LDA Place", "3807FFFF38074100" },
    { "TFR X , d\n SUBA B\n PUSH Y", "4B026801E4" },
    { "JMP #Later\n JMP later\nLATER CALL *", "0A06100A06102A0610" },
    { "End: JMP End\n  Inca : JMP Inca\nEqu: JMP Equ", "0A00100A03100A0610" },
    { "One: Two: _3: WORD One+Two-_3", "0010" },
    { "  One EQU 1\nTwo: EQU One*2\n  Sleep: equ Two+1\nWord EQU 4\n CHR One,Two,Sleep,Word",
      "01020304" },
    { "CHR 1+2*3, (1+2)*3, 7-2-1, 7/2, -7/2, 1<<2+1, 6&3|8^1, ~0, - -5, 64>>1>>1",
      "07090403FD080BFF0510" },
    { "CHR 8 / 2 // 2", "04" },
    { "WORD * * 2 - *", "0010" },
    { "RMB Count\n CHR 1\nCount EQU Half*2\nHalf EQU 1", "000001" },
    { "From: CHR 1,2\nSize EQU *-From\n RMB Size\n RMB $1005-*", "0102000000" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *source = g_strconcat (cases[i][0], "\nEND 0 ; done\n\n// more", NULL);
      g_autofree char *expected = g_strconcat ("1000 0000 ", cases[i][1], "04", NULL);

      check_bytes (source, expected);
    }
}

static void
test_origin (void)
{
  B32Options options = { .has_origin = TRUE, .origin = 0x3000 };
  g_autoptr (B32Program) moved = b32_assemble (&b32_machine_b32, "Go: END Go", &options);
  g_autoptr (B32Program) fixed = b32_assemble (&b32_machine_b32, "ORG 0\nGo: END Go", &options);

  g_assert_cmphex (moved->entry, ==, 0x3000);
  g_assert_cmphex (fixed->entry, ==, 0);
  check_bytes ("Go:\n ORG Base+1\nBase EQU $2000\n END Go", "2001 2001 04");
  check_bytes (" ORG $FFFE\n INCA\n END #*", "FFFE FFFF 0F04");
}

static void
test_symbols_and_lines (void)
{
  g_autoptr (B32Program) program = rig_assemble ("Go: INCA\n"
                                                 "Text:\n"
                                                 "Alias: STR \"ab\"\n"
                                                 "Ten EQU 10\n"
                                                 "  CHR 0\n"
                                                 "Room: RMB Ten\n"
                                                 "Last: END Go",
                                                 TRUE);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < program->symbols->len; i++)
    {
      const B32Symbol *symbol = program->symbols->pdata[i];

      g_string_append_printf (text, "%s=%c%X/%u ", symbol->name, "CDK"[symbol->kind],
                              (guint) symbol -> value, symbol -> size);
    }
  for (guint i = 0; i < program->lines->len; i++)
    {
      const B32Line *line = &g_array_index (program->lines, B32Line, i);

      g_string_append_printf (text, "%u:%c%u ", line->line, line->is_code ? 'C' : 'D', line->size);
    }
  g_assert_cmpuint (program->diagnostics->len, ==, 0);
  g_assert_cmpstr (text->str, ==,
                   "Go=C1000/0 Text=D1001/3 Alias=D1001/3 Ten=KA/0 Room=D1004/10 Last=C100E/0 "
                   "0:C1 2:D2 4:D1 5:D10 6:C1 ");
}

static void
test_tokens (void)
{
  /* Instruction, Definition, Reference, Number or Text, under each character. */
  static const char *const lines[][2] = {
    { "Go: LDA #(N+'é')*2 ; Go", "DD  III   R NNN  N TTTT" },
    { "N EQU Go-Go+$1", "D III RR RR NN" },
    { "# Go", "TTTT" },
    { " STR \"Go\"//N", " III TTTTTTT" },
    { " STA #Go ; x", " III  RR TTT" },
    { " END go", " III RR" },
    { "; Go", "TTTT" },
  };
  g_autoptr (GString) source = g_string_new (NULL);
  g_autoptr (B32Program) program = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    g_string_append_printf (source, "%s\n", lines[i][0]);
  program = rig_assemble (source->str, FALSE);

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      g_autofree char *kinds = g_strnfill ((gsize) g_utf8_strlen (lines[i][0], -1), ' ');

      for (guint j = 0; j < program->tokens->len; j++)
        {
          const B32Token *token = &g_array_index (program->tokens, B32Token, j);

          for (guint k = 0; token->range.line == i && k < token->range.length; k++)
            kinds[token->range.column + k] = "IDRNT"[token->kind];
        }
      g_assert_cmpstr (kinds, ==, lines[i][1]);
    }
}

static void
append_repeated (GString *text, const char *part, guint count)
{
  for (guint i = 0; i < count; i++)
    g_string_append (text, part);
}

static void
test_long_expressions (void)
{
  const guint count = 100000;
  g_autoptr (GString) source = g_string_new (" RMB Link0\n CHR ");

  append_repeated (source, "-~", count);
  g_string_append (source, "0");
  append_repeated (source, "-1", count);
  g_string_append (source, "\n CHR ");
  append_repeated (source, "0|0^1&1<<0+0*(", 64);
  append_repeated (source, "0", 1);
  append_repeated (source, ")", 64);
  for (guint i = 0; i < count; i++)
    g_string_append_printf (source, "\nLink%u EQU Link%u", i, i + 1);
  g_string_append_printf (source, "\nLink%u EQU 2\n END 0", count);
  check_bytes (source->str, "1000 0000 0000000104");
}

static void
test_nesting_limit (void)
{
  g_autoptr (GString) source = g_string_new (" CHR ");
  g_autoptr (B32Program) program = NULL;
  const B32Diagnostic *diagnostic;

  append_repeated (source, "(", 100000);
  g_string_append (source, "\n END 0");
  program = rig_assemble (source->str, FALSE);
  g_assert_cmpuint (program->diagnostics->len, ==, 1);

  diagnostic = program->diagnostics->pdata[0];
  g_assert_true (g_str_has_prefix (diagnostic->message, "brackets may be nested at most 64 deep"));
  g_assert_cmpuint (diagnostic->range.column, ==, 5 + 64);
}

static void
test_valid_names (void)
{
  g_assert_true (b32_machine_b32.is_valid_name ("_loop2"));
  g_assert_false (b32_machine_b32.is_valid_name (""));
  g_assert_false (b32_machine_b32.is_valid_name ("2nd"));
  g_assert_false (b32_machine_b32.is_valid_name ("x"));
  g_assert_false (b32_machine_b32.is_valid_name ("a b"));
}

static void
test_texts_among_bytes (void)
{
  g_autoptr (B32Program) program = rig_assemble (
      " ORG 0\n STR \"a\",0\n CHR \"b,;\" , Last,\"\"\n STR 13,\"é\"\nLast: END 0", TRUE);
  const guint8 bytes[] = { 'a', 0, 'b', ',', ';', 8, 13, 0x82, 0x04 };

  g_assert_cmpuint (program->diagnostics->len, ==, 0);
  g_assert_cmpmem (program->image->data, program->image->len, bytes, sizeof bytes);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/assembler/lines", test_lines);
  g_test_add_func ("/b32/assembler/origin", test_origin);
  g_test_add_func ("/b32/assembler/symbols-and-lines", test_symbols_and_lines);
  g_test_add_func ("/b32/assembler/tokens", test_tokens);
  g_test_add_func ("/b32/assembler/long-expressions", test_long_expressions);
  g_test_add_func ("/b32/assembler/nesting-limit", test_nesting_limit);
  g_test_add_func ("/b32/assembler/valid-names", test_valid_names);
  g_test_add_func ("/b32/assembler/texts-among-bytes", test_texts_among_bytes);
  return g_test_run ();
}
