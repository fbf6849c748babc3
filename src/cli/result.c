/* Prints the machine's final state, as screens or as JSON.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "cli/result.h"

#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "core/cp437.h"
#include "core/screen.h"

#define ROW_BYTES ((gsize) B32_SCREEN_COLUMNS * 2)

static gboolean
is_blank (const guint8 *cell)
{
  return b32_cp437_to_unicode (cell[0]) == ' ' && B32_ATTRIBUTE_BACKGROUND (cell[1]) == 0;
}

/* VGA has blue in the low bit and red in the high one; terminals have them the other way round. */
static guint
to_ansi (guint color)
{
  return (color & 1) << 2 | (color & 2) | (color & 4) >> 2;
}

static char *
to_colored_text (const guint8 *cells)
{
  GString *text = g_string_new (NULL);
  gsize kept = 0;

  for (const guint8 *row = cells; row < cells + B32_SCREEN_BYTES; row += ROW_BYTES)
    {
      const guint8 *end = row + ROW_BYTES;

      while (end > row && is_blank (end - 2))
        end -= 2;

      for (const guint8 *cell = row; cell < end; cell += 2)
        {
          guint foreground = B32_ATTRIBUTE_FOREGROUND (cell[1]);

          if (cell == row || cell[1] != cell[-1])
            g_string_append_printf (text, "\033[%u;%um",
                                    (foreground >= 8 ? 90 : 30) + to_ansi (foreground),
                                    40 + to_ansi (B32_ATTRIBUTE_BACKGROUND (cell[1])));
          g_string_append_unichar (text, b32_cp437_to_unicode (cell[0]));
        }

      g_string_append (text, end > row ? "\033[0m\n" : "\n");
      kept = end > row ? text->len : kept;
    }

  return g_string_free (g_string_truncate (text, kept), FALSE);
}

void
b32_print_screens (const B32Machine *machine, const B32State *state)
{
  gboolean in_color = isatty (STDOUT_FILENO) && g_getenv ("NO_COLOR") == NULL &&
                      g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;

  for (guint i = 0; i < MIN (state->n_screens, machine->n_screens); i++)
    {
      const guint8 *cells = machine->get_screen (state, i);
      g_autofree char *text = in_color ? to_colored_text (cells) : b32_screen_to_text (cells);

      /* A form feed on a line of its own separates the screens; no cell prints as one. */
      g_printf ("%s%s", i > 0 ? "\f\n" : "", text);
    }
}

static void
add_screen (JsonObject *result, const guint8 *cells, guint index)
{
  JsonArray *rows = json_array_new ();
  JsonArray *attributes = json_array_new ();
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint row = 0; row < B32_SCREEN_ROWS; row++)
    {
      b32_screen_append_row (g_string_truncate (text, 0), cells, row);
      json_array_add_string_element (rows, text->str);

      g_string_truncate (text, 0);
      for (gsize i = 1; i < ROW_BYTES; i += 2)
        g_string_append_printf (text, "%02x", cells[row * ROW_BYTES + i]);
      json_array_add_string_element (attributes, text->str);
    }

  json_object_set_array_member (result, index == 0 ? "screen" : "screen2", rows);
  json_object_set_array_member (result, index == 0 ? "attributes" : "attributes2", attributes);
}

/* JSON-GLib's strings end at a NUL, which a program may well print. A byte that is not UTF-8
 * becomes the character of the same number. */
static void
print_output_member (const GString *output)
{
  const char *end = output->str + output->len;

  g_printf (",\"output\":\"");
  for (const char *at = output->str; at < end;)
    {
      guchar byte = (guchar) *at;
      gboolean is_plain =
          byte >= ' ' && g_unichar_validate (g_utf8_get_char_validated (at, end - at));
      int length = is_plain ? g_utf8_skip[byte] : 1;

      if (byte == '"' || byte == '\\' || byte == '\n')
        g_printf ("\\%c", byte == '\n' ? 'n' : byte);
      else if (is_plain)
        (void) fwrite (at, 1, (gsize) length, stdout);
      else
        g_printf ("\\u%04x", byte);
      at += length;
    }
  g_printf ("\"");
}

void
b32_print_json (const B32Machine *machine, B32Run *run, B32RunOutcome outcome)
{
  const B32State *state = b32_run_get_state (run);
  const char *fault = b32_run_get_fault (run);
  const char *status = outcome == B32_RUN_HALTED ? "halted" : (fault != NULL ? "fault" : "limit");
  g_autoptr (JsonObject) result = json_object_new ();
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), result);
  JsonObject *registers = json_object_new ();
  g_autofree char *text = NULL;

  json_object_set_string_member (result, "machine", machine->id);
  json_object_set_string_member (result, "status", status);
  json_object_set_int_member (result, "steps", (gint64) state->steps);
  if (machine->has_cycles)
    json_object_set_int_member (result, "cycles", (gint64) state->cycles);
  for (guint i = 0; i < machine->n_registers; i++)
    json_object_set_int_member (registers, machine->registers[i].name,
                                machine->get_register (state, i));
  json_object_set_object_member (result, "registers", registers);

  for (guint i = 0; i < MIN (state->n_screens, machine->n_screens); i++)
    add_screen (result, machine->get_screen (state, i), i);
  if (fault != NULL)
    json_object_set_string_member (result, "fault", fault);
  if (machine->has_exit_code && state->halted)
    json_object_set_int_member (result, "exit_code", state->exit_code);

  /* Leave off the closing brace, so that the output can follow as one more member. */
  text = json_to_string (root, FALSE);
  g_printf ("%.*s", (int) strlen (text) - 1, text);
  if (machine->console != B32_CONSOLE_SCREEN)
    print_output_member (b32_run_get_output (run));
  g_printf ("}\n");
}
