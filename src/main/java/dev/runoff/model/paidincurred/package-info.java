/**
 * One normal model of paid and incurred amounts, in which both reach the same ultimate (Cator and Lous 2013, section
 * 2.2).
 */
@NullMarked
package dev.runoff.model.paidincurred;

import org.jspecify.annotations.NullMarked;
