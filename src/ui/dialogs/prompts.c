/* Asks for one value at a time, and says what is wrong with it while it is typed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/dialogs/prompts.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "core/error.h"
#include "core/number.h"
#include "ui/debugger/values.h"
#include "ui/util/accessible.h"
#include "ui/util/dialog.h"
#include "ui/util/format.h"
#include "ui/util/widgets.h"

#define MAX_SPEED 1000000000

typedef struct _Prompt Prompt;

/* Checks @text, and with @apply also acts on it. */
typedef gboolean (*AnswerFunc) (const Prompt *prompt, const char *text, gboolean apply,
                                GError **error);

struct _Prompt
{
  B32Debugger *debugger;
  AnswerFunc answer;
  guint32 subject; /* The line, register or address that is asked about. */

  AdwMessageDialog *dialog;
  GtkEditable *entry;
  GtkLabel *problem;
};

static void
prompt_free (gpointer data)
{
  Prompt *self = data;

  g_object_unref (self->debugger);
  g_free (self);
}

static gboolean
submit (const Prompt *self, gboolean apply, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));

  return self->answer (self, text, apply, error);
}

static void
on_changed (Prompt *self)
{
  g_autoptr (GError) error = NULL;
  gboolean is_good = submit (self, FALSE, &error);
  gboolean is_empty = *gtk_editable_get_text (self->entry) == '\0';

  adw_message_dialog_set_response_enabled (self->dialog, "apply", is_good);
  gtk_label_set_text (self->problem, is_good || is_empty ? "" : error->message);
  b32_widget_set_class (self->entry, "error", !is_good && !is_empty);
}

static void
on_apply (Prompt *self)
{
  submit (self, TRUE, NULL);
}

static void
ask (GtkWidget *parent, Prompt prompt, const char *heading, const char *body, const char *initial)
{
  Prompt *self = g_memdup2 (&prompt, sizeof prompt);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);

  g_object_ref (self->debugger);
  self->dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (parent)), heading, body));
  self->entry = g_object_new (GTK_TYPE_ENTRY, "text", initial, "activates-default", TRUE, NULL);
  self->problem = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                "max-width-chars", 30, "height-request", 40, "yalign", 0.0, NULL);
  g_object_set_data_full (G_OBJECT (self->dialog), "prompt", self, prompt_free);

  gtk_widget_add_css_class (GTK_WIDGET (self->entry), "monospace");
  gtk_widget_add_css_class (GTK_WIDGET (self->problem), "error");
  b32_widget_set_accessible_label (self->entry, heading);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->entry));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->problem));
  adw_message_dialog_set_extra_child (self->dialog, box);
  adw_message_dialog_add_responses (self->dialog, "cancel", _ ("_Cancel"), "apply", _ ("_Apply"),
                                    NULL);
  adw_message_dialog_set_response_appearance (self->dialog, "apply", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (self->dialog, "apply");
  adw_message_dialog_set_close_response (self->dialog, "cancel");

  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->dialog, "response::apply", G_CALLBACK (on_apply), self);
  on_changed (self);

  b32_dialog_present (self->dialog);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

static gboolean
answer_origin (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  B32Project *project = b32_debugger_get_project (prompt->debugger);
  B32Options options = *b32_project_get_options (project);
  gint64 origin = 0;

  options.has_origin = *text != '\0';
  if (options.has_origin &&
      !b32_number_parse (text, 0, b32_project_get_machine (project)->code_size - 1, &origin, error))
    return FALSE;

  options.origin = (guint32) origin;
  if (apply)
    b32_project_set_options (project, &options);
  return TRUE;
}

void
b32_prompt_origin (GtkWidget *parent, B32Debugger *debugger)
{
  B32Project *project;
  const B32Machine *machine;
  const B32Options *options;
  g_autofree char *origin = NULL;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  project = b32_debugger_get_project (debugger);
  machine = b32_project_get_machine (project);
  options = b32_project_get_options (project);
  origin = b32_machine_format_address (machine, options->has_origin ? options->origin
                                                                    : machine->default_origin);
  ask (parent, (Prompt){ debugger, answer_origin }, _ ("Origin"),
       _ ("The address at which the program is loaded, unless its source sets one"), origin);
}

static gboolean
answer_cycle_limit (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  gint64 limit = -1;

  if (*text != '\0' && !b32_number_parse (text, -1, G_MAXINT64, &limit, error))
    return FALSE;

  if (apply)
    b32_debugger_set_cycle_limit (prompt->debugger, limit < 0 ? G_MAXUINT64 : (guint64) limit);
  return TRUE;
}

void
b32_prompt_cycle_limit (GtkWidget *parent, B32Debugger *debugger)
{
  guint64 limit;
  g_autofree char *text = NULL;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  limit = b32_debugger_get_cycle_limit (debugger);
  text = g_strdup_printf ("%" G_GUINT64_FORMAT, limit);
  ask (parent, (Prompt){ debugger, answer_cycle_limit }, _ ("Cycle Limit"),
       _ ("A run stops when it has used this many cycles. Leave it empty for no limit."),
       limit == G_MAXUINT64 ? "" : text);
}

static gboolean
answer_speed (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  gint64 speed;

  if (!b32_number_parse (text, 1, MAX_SPEED, &speed, error))
    return FALSE;

  if (apply)
    b32_debugger_set_speed (prompt->debugger, (double) speed);
  return TRUE;
}

void
b32_prompt_speed (GtkWidget *parent, B32Debugger *debugger)
{
  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  ask (parent, (Prompt){ debugger, answer_speed }, _ ("Speed"),
       _ ("The clock rate, in steps a second"), "");
}

static gboolean
answer_step (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (prompt->debugger);
  gint64 step;

  if (!b32_number_parse (text, (gint64) snapshot->first_step, (gint64) snapshot->last_step, &step,
                         error))
    return FALSE;

  if (apply)
    b32_debugger_seek (prompt->debugger, (guint64) step);
  return TRUE;
}

void
b32_prompt_step (GtkWidget *parent, B32Debugger *debugger)
{
  g_autofree char *text = NULL;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  text = g_strdup_printf ("%" G_GUINT64_FORMAT, b32_debugger_get_snapshot (debugger)->state->steps);
  ask (parent, (Prompt){ debugger, answer_step }, _ ("Go to Step"),
       _ ("The machine goes back or forward to how it was after this many steps"), text);
}

static gboolean
answer_condition (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  B32Project *project = b32_debugger_get_project (prompt->debugger);

  if (*text != '\0')
    {
      g_autoptr (B32Condition) condition =
          b32_condition_parse (text, b32_project_get_runnable (project), error);

      if (condition == NULL)
        return FALSE;
    }

  if (apply)
    b32_breakpoint_manager_set_condition (b32_project_get_breakpoints (project), prompt->subject,
                                          *text != '\0' ? text : NULL);
  return TRUE;
}

void
b32_prompt_condition (GtkWidget *parent, B32Debugger *debugger, guint line)
{
  B32Project *project;
  B32Breakpoint *breakpoint;
  g_autofree char *name = NULL;
  g_autofree char *heading = g_strdup_printf (_ ("Breakpoint on Line %u"), line + 1);
  g_autofree char *example = NULL;
  g_autofree char *body = NULL;
  const char *condition;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  project = b32_debugger_get_project (debugger);
  breakpoint = b32_breakpoint_manager_lookup (b32_project_get_breakpoints (project), line);
  name = b32_format_register (&b32_project_get_machine (project)->registers[1]);
  example = g_strconcat (name, "\u00A0>\u00A03", NULL);
  body = g_strdup_printf (
      _ ("Stop only when a condition holds, such as “%s”. Leave it empty to stop every time."),
      example);
  condition = breakpoint != NULL ? b32_breakpoint_get_condition (breakpoint) : NULL;
  ask (parent, (Prompt){ debugger, answer_condition, line }, heading, body,
       condition != NULL ? condition : "");
}

/* Accepts the signed and the unsigned range of @bits bits, so that -1 and $FF are the same byte. */
static gboolean
parse_value (const Prompt *prompt, const char *text, guint bits, gint64 *value, GError **error)
{
  gint64 max = (G_GINT64_CONSTANT (1) << bits) - 1;
  gint64 min = -(max + 1) / 2;
  g_autofree char *range = NULL;

  if (!b32_value_parse (b32_debugger_get_snapshot (prompt->debugger), text, value, error))
    return FALSE;
  if (*value >= min && *value <= max)
    return TRUE;

  range = g_strdup_printf ("%" G_GINT64_FORMAT "…%" G_GINT64_FORMAT, min, max);
  /* Translators: the second %s is a range, such as -128…255. */
  g_set_error (error, B32_ERROR, B32_ERROR_BAD_VALUE, _ ("“%s” is outside the range %s"), text,
               range);
  return FALSE;
}

gboolean
b32_prompt_may_edit (GtkWidget *parent, B32Debugger *debugger)
{
  g_return_val_if_fail (GTK_IS_WIDGET (parent), FALSE);
  g_return_val_if_fail (B32_IS_DEBUGGER (debugger), FALSE);

  if (!b32_debugger_is_editable (debugger))
    b32_widget_show_toast (parent, _ ("Values can be changed while a program is paused"));

  return b32_debugger_is_editable (debugger);
}

static void
ask_value (GtkWidget *parent, Prompt prompt, const char *name, gint64 value, guint bits)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (prompt.debugger);
  const B32Machine *machine = snapshot->program->machine;
  /* Translators: %s is a register or an address. */
  g_autofree char *heading = g_strdup_printf (_ ("Change %s"), name);
  /* Typed numbers are written the same way on every machine. */
  g_autofree char *text = machine->hex_prefix != NULL
                              ? g_strdup_printf ("$%0*X", (int) (bits + 3) / 4, (guint) value)
                              : b32_machine_format_value (machine, value, bits);

  if (!b32_prompt_may_edit (parent, prompt.debugger))
    return;

  ask (parent, prompt, heading,
       snapshot->state->steps < snapshot->last_step
           ? _ ("The run starts a new future from this step, and the old one is forgotten")
           : _ ("A number such as 65, $41 or 'A', or a label"),
       text);
}

static gboolean
answer_register (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  const B32Machine *machine = b32_debugger_get_snapshot (prompt->debugger)->program->machine;
  guint index = MIN (prompt->subject, machine->n_registers - 1);
  gint64 value;

  if (!parse_value (prompt, text, machine->registers[index].bits, &value, error))
    return FALSE;

  if (apply)
    b32_debugger_set_register (prompt->debugger, index, value);
  return TRUE;
}

void
b32_prompt_register (GtkWidget *parent, B32Debugger *debugger, guint index)
{
  const B32Snapshot *snapshot;
  const B32Machine *machine;
  g_autofree char *name = NULL;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  snapshot = b32_debugger_get_snapshot (debugger);
  machine = snapshot->program->machine;
  name = g_strdup_printf (_ ("Register %s"), machine->registers[index].name);
  ask_value (parent, (Prompt){ debugger, answer_register, index }, name,
             machine->get_register (snapshot->state, index), machine->registers[index].bits);
}

static gboolean
answer_cell (const Prompt *prompt, const char *text, gboolean apply, GError **error)
{
  const B32Machine *machine = b32_debugger_get_snapshot (prompt->debugger)->program->machine;
  gint64 value;

  if (!parse_value (prompt, text, machine->cell_bits, &value, error))
    return FALSE;

  if (apply)
    b32_debugger_set_cell (prompt->debugger, prompt->subject, value);
  return TRUE;
}

void
b32_prompt_cell (GtkWidget *parent, B32Debugger *debugger, guint32 address)
{
  const B32Snapshot *snapshot;
  const B32Machine *machine;
  g_autofree char *name = NULL;

  g_return_if_fail (GTK_IS_WIDGET (parent));
  g_return_if_fail (B32_IS_DEBUGGER (debugger));

  snapshot = b32_debugger_get_snapshot (debugger);
  machine = snapshot->program->machine;
  name = b32_format_address (snapshot->program, address);
  ask_value (parent, (Prompt){ debugger, answer_cell, address }, name,
             machine->get_cell (snapshot->state, address), machine->cell_bits);
}
