package io.github.demography.internal.report.section;

import io.github.demography.internal.report.page.Section;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sections in the order of the page: what was asked for and what decides growth first, specialist matters last. Each gives null where it does not apply. */
public final class Sections {
    private static final List<Function<Subject, @Nullable Section>> ALL = List.of(
            GroupsSection::of,
            GroupsSection::differences,
            CollectionSection::of,
            CollectionSection::matrices,
            LogisticSection::of,
            EnvironmentsSection::of,
            RiskSection::of,
            CrowdingSection::of,
            ScenariosSection::of,
            ComparisonSection::of,
            SurvivalSection::of,
            ReproductionSection::of,
            GrowthSection::of,
            ElasticitySection::of,
            SeasonsSection::of,
            RateCurvesSection::of,
            ProjectionSection::of,
            StableSection::of,
            MatrixSection::of,
            SelectionSection::of,
            ParentalSection::of,
            SimplifiedSection::of,
            MortalityLawsSection::of,
            LifeHistorySection::of,
            TransientsSection::of);

    private Sections() {}

    public static List<Section> of(Subject subject) {
        return ALL.stream()
                .map(section -> section.apply(subject))
                .filter(Objects::nonNull)
                .toList();
    }
}
