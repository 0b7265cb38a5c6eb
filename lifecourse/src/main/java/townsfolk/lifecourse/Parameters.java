package townsfolk.lifecourse;

import java.util.List;
import townsfolk.core.input.Setting;
import townsfolk.lifecourse.NamedParameters.Bounds;

/**
 * The parameters of the model, under the names and with the defaults of Gostoli, Hinsch and Silverman (2023). The last
 * three are not theirs, and by default change nothing.
 */
public record Parameters(
        @Setting(value = "The share of males at the start, unless the starting ages are counts.", otherwise = "0.477")
                @Bounds(max = 1)
                double initialShareMale,
        @Setting(value = "The share of each class, 0 to 4, at the start.", otherwise = "[0.2, 0.2, 0.2, 0.2, 0.2]")
                @Bounds(length = 5)
                List<Double> initialClassShares,
        @Setting(value = "The share of adult men for whom a wife is sought at the start.", otherwise = "0.8")
                @Bounds(max = 1)
                double startProbMarried,
        @Setting(value = "Times age, the chance that an adult starts without parents.", otherwise = "0.01")
                double startProbOrphan,
        @Setting(value = "The houses on the map at the start, for each person.", otherwise = "1.6")
                double housesPerPerson,
        @Setting(value = "The youngest age at which a woman marries or gives birth.", otherwise = "16")
                @Bounds(max = 120)
                double minPregnancyAge,
        @Setting(value = "The oldest age at which a woman gives birth.", otherwise = "50") @Bounds(max = 120)
                double maxPregnancyAge,
        @Setting(value = "The fertility of a class over that of the class below.", otherwise = "0.9")
                double fertilityBias,
        @Setting(value = "The factor on fertility for each child already born, up to four.", otherwise = "0.9")
                double prevChildFertBias,
        @Setting(value = "The years of maternity leave.", otherwise = "0.75") @Bounds(max = 120)
                double maternityLeaveDuration,
        @Setting(value = "The age-free term of the Gompertz-Makeham curve.", otherwise = "0.0001") double baseDieProb,
        @Setting(value = "The level of the curve's age term for men.", otherwise = "0.00021") double maleAgeDieProb,
        @Setting(value = "The years over which that term grows by a factor e.", otherwise = "14") @Bounds(min = 1)
                double maleAgeScaling,
        @Setting(value = "The level of the curve's age term for women.", otherwise = "0.00019") double femaleAgeDieProb,
        @Setting(value = "The years over which that term grows by a factor e.", otherwise = "15.5") @Bounds(min = 1)
                double femaleAgeScaling,
        @Setting(value = "Men's mortality in a class over that in the class below.", otherwise = "0.8")
                double maleMortalityBias,
        @Setting(value = "Women's mortality in a class over that in the class below.", otherwise = "0.85")
                double femaleMortalityBias,
        @Setting(value = "The yearly chance that a single man marries, before modifiers.", otherwise = "0.7")
                double basicMaleMarriageProb,
        @Setting(
                        value = "The factor on it at ages 0-9, 10-19 and so on. The last holds on.",
                        otherwise = "[0, 0.16, 0.5, 1, 0.8, 0.7, 0.66, 0.5, 0.4, 0.2, 0.1, 0.05]")
                List<Double> maleMarriageModifierByDecade,
        @Setting(value = "The factor on it for a man who does not work or has care need above 1.", otherwise = "0.5")
                double notWorkingMarriageBias,
        @Setting(value = "The marriage chance of a man with dependents over that of one without.", otherwise = "0.9")
                double manWithChildrenBias,
        @Setting(value = "How fast a bride's weight falls with distance.", otherwise = "0.2") double betaGeoExp,
        @Setting(value = "How fast a bride's weight falls with the gap in class.", otherwise = "2") double betaSocExp,
        @Setting(value = "The factor on beta_soc_exp when the man's class is the higher.", otherwise = "0.5")
                double rankGenderBias,
        @Setting(value = "The preferred age gap in years, man minus woman.", otherwise = "2")
                @Bounds(min = -50, max = 50)
                double modeAgeDiff,
        @Setting(value = "The penalty on the squared excess over that gap.", otherwise = "0.1") double maleOlderFactor,
        @Setting(value = "The penalty on the squared shortfall from that gap.", otherwise = "0.3")
                double maleYoungerFactor,
        @Setting(value = "How fast a bride's weight falls with each of her dependents.", otherwise = "0.5")
                double bridesChildrenExp,
        @Setting(value = "The factor on the weight of a bride who is a student.", otherwise = "0.5") @Bounds(max = 1)
                double studentFactorParam,
        @Setting(value = "The chance that a new couple shares a home.", otherwise = "1") @Bounds(max = 1)
                double probApartWillMoveTogether,
        @Setting(value = "The chance that it is the emptier of their two homes, not a vacant house.", otherwise = "0")
                @Bounds(max = 1)
                double couplesMoveToExistingHousehold,
        @Setting(value = "The yearly chance of divorce before the_present, before modifiers.", otherwise = "0.06")
                double basicDivorceRate,
        @Setting(value = "The same from the_present on.", otherwise = "0.06") double variableDivorce,
        @Setting(value = "The year in which the divorce rate switches.", otherwise = "2012") double thePresent,
        @Setting(
                        value = "The factor on it when the man is 0-9, 10-19 and so on. The last holds on.",
                        otherwise = "[0, 1, 0.9, 0.5, 0.4, 0.2, 0.1, 0.03, 0.01, 0.001]")
                List<Double> divorceModifierByDecade,
        @Setting(value = "The divorce rate of a class over that of the class below.", otherwise = "0.9")
                double divorceBias,
        @Setting(value = "The chance that a child related equally to both leaves with the man.", otherwise = "0.1")
                @Bounds(max = 1)
                double probChildrenWithFather,
        @Setting(value = "The age at which a child becomes a teenager.", otherwise = "13") @Bounds(max = 120)
                double ageTeenagers,
        @Setting(value = "The age at which a teenager becomes a student, and a man may marry.", otherwise = "16")
                @Bounds(max = 120)
                double ageOfAdulthood,
        @Setting(value = "The age at which guardianship ends.", otherwise = "18") @Bounds(max = 120)
                double ageOfIndependence,
        @Setting(value = "The age of retirement.", otherwise = "65") @Bounds(max = 120) double ageOfRetirement,
        @Setting(value = "The chance that a new student studies out of town.", otherwise = "0.5") @Bounds(max = 1)
                double probOutOfTownStudent,
        @Setting(value = "The months of work that earn a full pension.", otherwise = "420") @Bounds(min = 1)
                double minContributionPeriods,
        @Setting(value = "The standard deviation of the noise on log wages.", otherwise = "0.2") @Bounds(max = 5)
                double wageVar,
        @Setting(value = "The starting hourly wage by class.", otherwise = "[6, 8, 10, 12, 15]")
                @Bounds(length = 5, min = 0.001)
                List<Double> incomeInitialLevels,
        @Setting(
                        value = "The end-of-career hourly wage by class, for the starting population.",
                        otherwise = "[12, 16, 25, 40, 60]")
                @Bounds(length = 5, min = 0.001)
                List<Double> incomeFinalLevels,
        @Setting(
                        value = "The mean log of that wage by class, for those who start work later.",
                        otherwise = "[2.5, 2.8, 3.2, 3.7, 4.5]")
                @Bounds(length = 5, min = -20, max = 20)
                List<Double> finalWageLogMean,
        @Setting(value = "Its standard deviation by class.", otherwise = "[0.25, 0.3, 0.35, 0.4, 0.5]")
                @Bounds(length = 5, max = 5)
                List<Double> finalWageLogSd,
        @Setting(
                        value = "How fast a wage nears its final level, per month of work, by class.",
                        otherwise = "[0.0333333, 0.0291667, 0.025, 0.0208333, 0.0166667]")
                @Bounds(length = 5)
                List<Double> incomeGrowthRate,
        @Setting(
                        value = "The age at which a student of each class chooses between study and work.",
                        otherwise = "[16, 18, 20, 22, 24]")
                @Bounds(length = 5, max = 120)
                List<Double> workingAge,
        @Setting(value = "The hours worked a week at care need 0 to 4.", otherwise = "[40, 20, 10, 0, 0]")
                @Bounds(length = 5)
                List<Double> weeklyHours,
        @Setting(value = "The share of their experience that the first workers have kept each year.", otherwise = "1")
                @Bounds(max = 1)
                double workDiscountingTime,
        @Setting(value = "Larger values delay the point at which cost deters study.", otherwise = "50")
                double constantIncomeParam,
        @Setting(value = "How strongly the relative cost of study deters it.", otherwise = "0.1")
                double eduWageSensitivity,
        @Setting(value = "How strongly the gap to the parents' class encourages study.", otherwise = "4")
                double eduRankSensitivity,
        @Setting(value = "Larger values lower the chance of study at any gap in class.", otherwise = "4")
                double constantEduParam,
        @Setting(value = "The monthly chance that a single worker leaves a shared home.", otherwise = "0.1")
                @Bounds(max = 1)
                double moveOutProb,
        @Setting(value = "The age-free yearly chance that care need rises.", otherwise = "0.0002") double baseCareProb,
        @Setting(value = "The level of the part of that chance that grows with age.", otherwise = "0.0008")
                double personCareProb,
        @Setting(value = "The years over which that part grows by a factor e for men.", otherwise = "18")
                @Bounds(min = 1)
                double maleAgeCareScaling,
        @Setting(value = "The same for women.", otherwise = "19") @Bounds(min = 1) double femaleAgeCareScaling,
        @Setting(value = "The care need of a class over that of the class below.", otherwise = "0.9") double careBias,
        @Setting(value = "The chance that a rise in care need goes one level further.", otherwise = "0.7")
                @Bounds(max = 1)
                double careTransitionRate,
        @Setting(value = "The share of women who never give birth, even with a partner.", otherwise = "0")
                @Bounds(max = 1)
                double childlessShare,
        @Setting(
                        value = "A further factor on fertility after 0, 1, 2, 3, and 4 or more children.",
                        otherwise = "[1, 1, 1, 1, 1]")
                @Bounds(length = 5)
                List<Double> fertilityByChildren,
        @Setting(value = "A full pension as a share of the last full-time pay.", otherwise = "1") double pensionShare) {
    public static final Parameters DEFAULT = NamedParameters.defaults();

    /** The authors' own parameters, with the defaults of the others. */
    public Parameters(
            double initialShareMale,
            List<Double> initialClassShares,
            double startProbMarried,
            double startProbOrphan,
            double housesPerPerson,
            double minPregnancyAge,
            double maxPregnancyAge,
            double fertilityBias,
            double prevChildFertBias,
            double maternityLeaveDuration,
            double baseDieProb,
            double maleAgeDieProb,
            double maleAgeScaling,
            double femaleAgeDieProb,
            double femaleAgeScaling,
            double maleMortalityBias,
            double femaleMortalityBias,
            double basicMaleMarriageProb,
            List<Double> maleMarriageModifierByDecade,
            double notWorkingMarriageBias,
            double manWithChildrenBias,
            double betaGeoExp,
            double betaSocExp,
            double rankGenderBias,
            double modeAgeDiff,
            double maleOlderFactor,
            double maleYoungerFactor,
            double bridesChildrenExp,
            double studentFactorParam,
            double probApartWillMoveTogether,
            double couplesMoveToExistingHousehold,
            double basicDivorceRate,
            double variableDivorce,
            double thePresent,
            List<Double> divorceModifierByDecade,
            double divorceBias,
            double probChildrenWithFather,
            double ageTeenagers,
            double ageOfAdulthood,
            double ageOfIndependence,
            double ageOfRetirement,
            double probOutOfTownStudent,
            double minContributionPeriods,
            double wageVar,
            List<Double> incomeInitialLevels,
            List<Double> incomeFinalLevels,
            List<Double> finalWageLogMean,
            List<Double> finalWageLogSd,
            List<Double> incomeGrowthRate,
            List<Double> workingAge,
            List<Double> weeklyHours,
            double workDiscountingTime,
            double constantIncomeParam,
            double eduWageSensitivity,
            double eduRankSensitivity,
            double constantEduParam,
            double moveOutProb,
            double baseCareProb,
            double personCareProb,
            double maleAgeCareScaling,
            double femaleAgeCareScaling,
            double careBias,
            double careTransitionRate) {
        this(
                initialShareMale,
                initialClassShares,
                startProbMarried,
                startProbOrphan,
                housesPerPerson,
                minPregnancyAge,
                maxPregnancyAge,
                fertilityBias,
                prevChildFertBias,
                maternityLeaveDuration,
                baseDieProb,
                maleAgeDieProb,
                maleAgeScaling,
                femaleAgeDieProb,
                femaleAgeScaling,
                maleMortalityBias,
                femaleMortalityBias,
                basicMaleMarriageProb,
                maleMarriageModifierByDecade,
                notWorkingMarriageBias,
                manWithChildrenBias,
                betaGeoExp,
                betaSocExp,
                rankGenderBias,
                modeAgeDiff,
                maleOlderFactor,
                maleYoungerFactor,
                bridesChildrenExp,
                studentFactorParam,
                probApartWillMoveTogether,
                couplesMoveToExistingHousehold,
                basicDivorceRate,
                variableDivorce,
                thePresent,
                divorceModifierByDecade,
                divorceBias,
                probChildrenWithFather,
                ageTeenagers,
                ageOfAdulthood,
                ageOfIndependence,
                ageOfRetirement,
                probOutOfTownStudent,
                minContributionPeriods,
                wageVar,
                incomeInitialLevels,
                incomeFinalLevels,
                finalWageLogMean,
                finalWageLogSd,
                incomeGrowthRate,
                workingAge,
                weeklyHours,
                workDiscountingTime,
                constantIncomeParam,
                eduWageSensitivity,
                eduRankSensitivity,
                constantEduParam,
                moveOutProb,
                baseCareProb,
                personCareProb,
                maleAgeCareScaling,
                femaleAgeCareScaling,
                careBias,
                careTransitionRate,
                DEFAULT.childlessShare,
                DEFAULT.fertilityByChildren,
                DEFAULT.pensionShare);
    }
}
