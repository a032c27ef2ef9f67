namespace ReproduceSNE.Relations;

/// <summary>Which members of a deviating coalition count towards a(s*, s).</summary>
public enum CountRule
{
    /// <summary>Every member who gains. This reading gives the paper's tables.</summary>
    Members,

    /// <summary>Only members who gain and change their strategy, as the formulas are printed.</summary>
    Movers,

    /// <summary>The members of those coalitions in which all gain, as Definition 3 has it.</summary>
    Unanimous,
}
