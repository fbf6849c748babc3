/* A popover that asks for one line of text, and says why when it refuses the answer.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* Acts on @answer and returns NULL, or returns the reason why it cannot. */
typedef char *(*B32AnswerFunc) (gpointer data, const char *answer);

#define B32_TYPE_QUESTION (b32_question_get_type ())
G_DECLARE_FINAL_TYPE (B32Question, b32_question, B32, QUESTION, GtkPopover)

GtkWidget *b32_question_new (const char *title, const char *verb, const char *text,
                             B32AnswerFunc take_answer, gpointer data);
