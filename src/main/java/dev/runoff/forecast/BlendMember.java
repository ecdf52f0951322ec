package dev.runoff.forecast;

/**
 * One of the methods whose weighted mean a forecast is.
 *
 * @param means its mean payment in every cell, the tail last
 */
public record BlendMember(String name, double weight, double[][] means) {}
