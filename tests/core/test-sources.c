/* Locations in a program of several sources, tried with a toy language that has them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/machine.h"

/* "op" takes a byte, "in NAME" includes a file, "again" expands the first two lines of the file
 * that was included last, and anything else is an error. */
static const B32Instruction op = { "op", "" };

typedef struct
{
  B32Assembly *assembly;
  const B32Lines *included;
  guint32 address;
} Toy;

static void
assemble_lines (Toy *self, const B32Lines *source)
{
  for (guint i = 0; source != NULL && i < source->n_lines; i++)
    {
      B32Slice line = source->lines[i];

      if (b32_slice_equals (line, "op"))
        {
          b32_assembly_add_instruction_token (self->assembly, line, &op);
          b32_assembly_add_line (self->assembly, line, self->address++, 1, TRUE);
        }
      else if (strncmp (line.start, "in ", 3) == 0)
        assemble_lines (self, self->included =
                                  b32_assembly_include (self->assembly, line, line.start + 3));
      else if (b32_slice_equals (line, "again") && self->included != NULL)
        {
          const B32Slice *body = self->included->lines;
          g_autofree char *text = g_strconcat (body[0].start, "\n", body[1].start, NULL);

          assemble_lines (self, b32_assembly_expand (self->assembly, line, body[0], text));
        }
      else if (*line.start != '\0')
        b32_assembly_error (self->assembly, line, "bad");
    }
}

static void
assemble (B32Assembly *assembly)
{
  Toy toy = { assembly };

  assemble_lines (&toy, &(B32Lines){ assembly->lines, assembly->n_lines });
}

static const B32Instruction *
get_instruction (guint index)
{
  return index == 0 ? &op : NULL;
}

static const B32Machine machine = { .get_instruction = get_instruction, .assemble = assemble };

/* @files has names and texts in turn. A file is called by the way that led to it. */
static char *
read_file (gpointer files, const char *request, const B32Source *includer, char **name,
           GError **error)
{
  for (const char *const *file = files; *file != NULL; file += 2)
    if (g_str_equal (*file, request))
      {
        *name = g_strconcat (includer != NULL ? includer->name : "", "/", request, NULL);
        return g_strdup (file[1]);
      }

  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT, "no %s", request);
  return NULL;
}

static B32Program *
assemble_files (const char *const *files)
{
  return b32_assemble_file (&machine, "main", &(B32SourceProvider){ read_file, (gpointer) files },
                            &(B32Options){ .collect_tokens = TRUE });
}

/* "file:line", and then the same for each origin up to the main file. */
static void
assert_place (const B32Program *program, guint source, guint line, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "%s:%u", b32_program_get_file (program, source)->name, line);
  while (source != B32_MAIN_SOURCE)
    {
      B32Range origin = b32_program_get_source (program, source)->origin;

      source = origin.source;
      g_string_append_printf (text, " < %s:%u", b32_program_get_file (program, source)->name,
                              origin.line);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_line_map (void)
{
  g_autoptr (B32Program) program = assemble_files (
      (const char *[]){ "main", "op\nin a\nagain\nop\nagain", "a", "\nop\r\nop", NULL });
  const B32Line *line = b32_program_get_line (program, 1, 1);

  g_assert_cmpuint (program->diagnostics->len, ==, 0);
  g_assert_cmpuint (line->address, ==, 1);
  line = b32_program_get_next_address (program, line);
  g_assert_cmpuint (line->address, ==, 3);
  assert_place (program, line->source, line->line, "/main/a:1 < /main:2");
  line = b32_program_get_next_address (program, line);
  g_assert_true (line == b32_program_find_code (program, 5));
  assert_place (program, line->source, line->line, "/main/a:1 < /main:4");
  g_assert_null (b32_program_get_next_address (program, line));

  g_assert_null (b32_program_get_line (program, B32_MAIN_SOURCE, 1));
  g_assert_cmpuint (b32_program_get_code_from_line (program, B32_MAIN_SOURCE, 1)->address, ==, 4);
  g_assert_null (b32_program_get_code_from_line (program, B32_MAIN_SOURCE, 4));

  g_assert_cmpuint (program->tokens->len, ==, 4);
  g_assert_nonnull (b32_program_find_token (program, 1, 2, 1));
  g_assert_null (b32_program_find_token (program, B32_MAIN_SOURCE, 2, 1));
  g_assert_null (b32_program_find_token (program, 1, 0, 0));
}

static void
test_diagnostics (void)
{
  static const char *const places[] = { "/main:1", "/main/a/b:1 < /main/a:2 < /main:0",
                                        "/main/a/b:1 < /main/a:3 < /main:0" };
  g_autoptr (B32Program) program = assemble_files ((const char *[]){
      "main", "in a\nin gone", "a", "\n\nin b\nagain", "b", "op\n\u00A0?", NULL });

  g_assert_cmpuint (program->diagnostics->len, ==, G_N_ELEMENTS (places));
  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *diagnostic = program->diagnostics->pdata[i];

      assert_place (program, diagnostic->range.source, diagnostic->range.line, places[i]);
      g_assert_cmpstr (diagnostic->message, ==, i == 0 ? "no gone" : "bad");
    }
}

static void
test_missing_files (void)
{
  g_autoptr (B32Program) without_main = assemble_files ((const char *[]){ NULL });
  g_autoptr (B32Program) of_one_text = b32_assemble (&machine, "in a", NULL);

  g_assert_cmpstr (((B32Diagnostic *) without_main->diagnostics->pdata[0])->message, ==, "no main");
  g_assert_cmpuint (of_one_text->n_errors, ==, 1);
  g_assert_cmpuint (of_one_text->sources->len, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/sources/line-map", test_line_map);
  g_test_add_func ("/sources/diagnostics", test_diagnostics);
  g_test_add_func ("/sources/missing-files", test_missing_files);

  return g_test_run ();
}
