/* Reads and checks the command line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "cli/options.h"

#include <glib/gi18n.h>
#include <string.h>

#include "config.h"
#include "core/machine-list.h"
#include "core/number.h"

#define MAX_HZ 1e12

/* The options' values before they are parsed. */
typedef struct
{
  char *machine;
  char *origin;
  char *max_steps;
  char *max_cycles;
  char *hz;
  char *seed;
  gboolean version;
} RawOptions;

static void
raw_options_clear (RawOptions *self)
{
  g_free (self->machine);
  g_free (self->origin);
  g_free (self->max_steps);
  g_free (self->max_cycles);
  g_free (self->hz);
  g_free (self->seed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (RawOptions, raw_options_clear)

static const char *const command_names[] = { "", "asm", "run", "dis" };

G_GNUC_PRINTF (2, 3)
static gboolean
set_usage_error (GError **error, const char *format, ...)
{
  va_list values;

  va_start (values, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, values));
  va_end (values);

  return FALSE;
}

static char *
list_machines (void)
{
  GString *ids = g_string_new (NULL);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    g_string_append_printf (ids, "%s%s", ids->len > 0 ? "|" : "", (*machine)->id);

  return g_string_free (ids, FALSE);
}

static GOptionContext *
create_context (B32Arguments *self, RawOptions *raw, const char *machines)
{
  const GOptionEntry common[] = {
    { "machine", 0, 0, G_OPTION_ARG_STRING, &raw->machine,
      _ ("The machine, if the file does not tell"), machines },
    { "classic", 0, 0, G_OPTION_ARG_NONE, &self->options.classic,
      _ ("Allow only the classic instructions") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &raw->version, _ ("Show the version") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry for_sources[] = {
    { "origin", 0, 0, G_OPTION_ARG_STRING, &raw->origin,
      _ ("asm, run: the load address, unless the source sets one"), "ADDR" },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry for_asm[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &self->output,
      _ ("asm: the executable to write, or - for standard output"), "OUT" },
    { "listing", 0, 0, G_OPTION_ARG_NONE, &self->listing,
      _ ("asm: print each line with its address and bytes") },
    { "check", 0, 0, G_OPTION_ARG_NONE, &self->check,
      _ ("asm: report problems, and write no file") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry for_run[] = {
    { "max-steps", 0, 0, G_OPTION_ARG_STRING, &raw->max_steps, _ ("run: stop after N steps"), "N" },
    { "max-cycles", 0, 0, G_OPTION_ARG_STRING, &raw->max_cycles,
      _ ("run: stop when N cycles have been used"), "N" },
    { "hz", 0, 0, G_OPTION_ARG_STRING, &raw->hz, _ ("run: take N steps a second"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &raw->seed, _ ("run: the seed of the random numbers"),
      "N" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &self->json,
      _ ("run: print the result as one JSON object") },
    { "screenshot", 0, 0, G_OPTION_ARG_FILENAME, &self->screenshot,
      _ ("run: save the final screen as a picture"), "OUT.png" },
    { "trace", 0, 0, G_OPTION_ARG_NONE, &self->trace,
      _ ("run: print each step to standard error") },
    G_OPTION_ENTRY_NULL,
  };
  g_autofree char *usage = g_strconcat (
      self->command == B32_SUBCOMMAND_NONE ? "asm|run|dis" : command_names[self->command], " FILE",
      NULL);
  GOptionContext *context = g_option_context_new (usage);

  g_option_context_set_summary (context, _ ("  asm  Assemble a source into an executable\n"
                                            "  run  Run a source or an executable\n"
                                            "  dis  Print an executable as source\n\n"
                                            "FILE may be - for standard input."));
  g_option_context_set_description (
      context, _ ("Exit status: 0 done or halted, 1 bad file or source, 2 bad usage,\n"
                  "3 machine fault, 4 step or cycle limit."));

  g_option_context_add_main_entries (context, common, NULL);
  if (self->command != B32_SUBCOMMAND_DIS)
    g_option_context_add_main_entries (context, for_sources, NULL);
  if (self->command == B32_SUBCOMMAND_ASM || self->command == B32_SUBCOMMAND_NONE)
    g_option_context_add_main_entries (context, for_asm, NULL);
  if (self->command == B32_SUBCOMMAND_RUN || self->command == B32_SUBCOMMAND_NONE)
    g_option_context_add_main_entries (context, for_run, NULL);

  return context;
}

/* Leaves @value alone if the option was not given. */
static gboolean
read_number (const char *option, const char *text, gint64 min, gint64 max, guint64 *value,
             GError **error)
{
  gint64 number;

  if (text == NULL)
    return TRUE;
  if (!b32_number_parse (text, min, max, &number, error))
    {
      g_prefix_error (error, "%s: ", option);
      return FALSE;
    }

  *value = (guint64) number;
  return TRUE;
}

/* A rate may also be a fraction, as in 0.5. */
static gboolean
read_hz (const char *text, double *hz, GError **error)
{
  guint64 whole = 0;
  char *end;

  if (text != NULL && strchr (text, '.') != NULL)
    {
      *hz = g_ascii_strtod (text, &end);
      if (*end == '\0' && *hz >= 1 / MAX_HZ && *hz <= MAX_HZ)
        return TRUE;
    }

  if (!read_number ("--hz", text, 1, (gint64) MAX_HZ, &whole, error))
    return FALSE;
  *hz = (double) whole;
  return TRUE;
}

static gboolean
parse_raw_options (B32Arguments *self, const RawOptions *raw, const char *machines, GError **error)
{
  guint64 origin = 0;

  if (raw->machine != NULL)
    self->machine = b32_machine_find (raw->machine);
  if (raw->machine != NULL && self->machine == NULL)
    return set_usage_error (error, _ ("there is no machine “%s”; choose one of %s"), raw->machine,
                            machines);

  if (!read_number ("--origin", raw->origin, 0, G_MAXUINT16, &origin, error) ||
      !read_number ("--max-steps", raw->max_steps, 0, G_MAXINT64, &self->max_steps, error) ||
      !read_number ("--max-cycles", raw->max_cycles, -1, G_MAXINT64, &self->max_cycles, error) ||
      !read_number ("--seed", raw->seed, -G_MAXINT64, G_MAXINT64, &self->seed, error) ||
      !read_hz (raw->hz, &self->hz, error))
    return FALSE;

  self->options.has_origin = raw->origin != NULL;
  self->options.origin = (guint32) origin;
  return TRUE;
}

gboolean
b32_arguments_parse (B32Arguments *self, char **argv, GError **error)
{
  g_auto (GStrv) rest = g_strdupv (argv);
  g_autofree char *machines = list_machines ();
  g_autoptr (GOptionContext) context = NULL;
  g_auto (RawOptions) raw = { 0 };
  guint file;

  *self = (B32Arguments){ .max_steps = G_MAXUINT64, .max_cycles = G_MAXUINT64 };
  for (guint i = 1; argv[0] != NULL && argv[i] != NULL && self->command == B32_SUBCOMMAND_NONE; i++)
    for (B32Subcommand command = B32_SUBCOMMAND_ASM; command <= B32_SUBCOMMAND_DIS; command++)
      if (g_str_equal (argv[i], command_names[command]))
        self->command = command;

  context = create_context (self, &raw, machines);
  if (!g_option_context_parse_strv (context, &rest, error))
    return FALSE;

  if (raw.version)
    {
      g_print ("b32 %s\n", PACKAGE_VERSION);
      self->command = B32_SUBCOMMAND_NONE;
      return TRUE;
    }

  if (self->command == B32_SUBCOMMAND_NONE ||
      g_strcmp0 (rest[1], command_names[self->command]) != 0)
    return set_usage_error (error, _ ("begin with a command: asm, run or dis"));

  /* GLib leaves "--" in when a name that begins with a dash follows it. */
  file = g_strcmp0 (rest[2], "--") == 0 ? 3 : 2;
  if (g_strv_length (rest) != file + 1)
    return set_usage_error (error, _ ("“%s” takes one file"), rest[1]);

  self->file = g_strdup (rest[file]);
  return parse_raw_options (self, &raw, machines, error);
}

gboolean
b32_arguments_check (const B32Arguments *self, const B32Machine *machine, GError **error)
{
  const char *option = NULL;

  if (self->options.has_origin && !machine->has_origin)
    option = "--origin";
  else if (self->max_cycles != G_MAXUINT64 && !machine->has_cycles)
    option = "--max-cycles";
  else if (self->screenshot != NULL && machine->n_screens == 0)
    option = "--screenshot";
  if (option != NULL)
    /* Translators: an option, and the name of a machine. */
    return set_usage_error (error, _ ("%s does not apply to %s"), option, machine->name);

  if (machine->write_executable == NULL &&
      (self->command == B32_SUBCOMMAND_DIS || self->output != NULL))
    return set_usage_error (error, _ ("%s has no executable format; run the source itself"),
                            machine->name);

  return TRUE;
}

void
b32_arguments_clear (B32Arguments *self)
{
  g_free (self->file);
  g_free (self->output);
  g_free (self->screenshot);
}
